{#- Readings that int_signs makes of both sides. `foreign_countries` lists their codes, each after a space. -#}

{% macro if_foreign(country_code) -%}
    case when contains(foreign_countries, ' ' || {{ country_code }}) then {{ country_code }} end
{%- endmacro %}


{#- The country of a foreign IBAN, or null. The first test spares most rows the second. -#}
{% macro foreign_iban(text) -%}
    case when substr({{ text }}, 3, 1) between '0' and '9' then case
        when {{ fincrime.iban_prefix(text) }} is not null then {{ fincrime.if_foreign('upper(substr(' ~ text ~ ', 1, 2))') }}
    end end
{%- endmacro %}


{#- Until there is an accounts feed, any account id that is neither foreign nor filler is taken to be ours. -#}
{% macro whose_account(side) -%}
    case
        when {{ side }}_account_key > 0 then 'OUR_ACCOUNT'
        when {{ side }}_account_id is null or {{ fincrime.foreign_iban(side ~ '_account_id') }} is not null then null
        when {{ fincrime.unless_stand_in(side ~ '_account_id') }} is null then null
        when has_accounts_feed then 'UNKNOWN_ACCOUNT'
        else 'OUR_ACCOUNT'
    end
{%- endmacro %}


{#- An outside account that starts like a foreign IBAN and is not one, or that has a foreign BIC's shape. -#}
{% macro is_odd_account(party, side) -%}
    {%- set account = 'upper(' ~ party ~ '_account)' -%}
    ({{ side }}_sign is null and {{ party }}_iban_country is null and case
        when {{ fincrime.matches(account, '[A-Z]{2}[0-9]{2}[A-Z0-9 ]*') }}
            then {{ fincrime.if_foreign('substr(' ~ account ~ ', 1, 2)') }}
        when {{ fincrime.matches(account, '[A-Z]{6}[A-Z0-9]{2}([A-Z0-9]{3})?') }}
            then {{ fincrime.if_foreign('substr(' ~ account ~ ', 5, 2)') }}
    end is not null)
{%- endmacro %}


{#- An account without the slash or word that a message puts before it, or its punctuation. -#}
{% macro unadorned(account) -%}
    case when length({{ account }}) >= 15 then {{ fincrime.replace_all(fincrime.match_key(account), '^IBAN', '') }} end
{%- endmacro %}
