{#- The first two letters of an account that has an IBAN's shape, or null. -#}
{% macro iban_prefix(account) -%}
    case when length({{ account }}) >= 15 then case
        when {{ fincrime.matches("upper(replace(" ~ account ~ ", ' ', ''))", '[A-Z]{2}[0-9]{2}[A-Z0-9]{11,30}') }}
            then upper(substr({{ account }}, 1, 2))
    end end
{%- endmacro %}


{#- The account, or null if it is what a source writes when it has none. -#}
{% macro unless_stand_in(account) -%}
    case when not {{ fincrime.matches("upper(" ~ account ~ ")", '0+|9{4,}|EXT(ERNAL)?|OTHER|DEFAULT') }}
        then {{ fincrime.unless_filler(account) }} end
{%- endmacro %}


{#- A BIC in its usual form, or null if the text is not one. -#}
{% macro bic(text) -%}
    case when {{ text }} is not null then case
        when {{ fincrime.matches(fincrime.match_key(text), '[A-Z0-9]{4}[A-Z]{2}[A-Z0-9]{2}([A-Z0-9]{3})?') }}
            and {{ fincrime.match_key(text) }} not like 'NOTAVAIL%'
            then {{ fincrime.match_key(fincrime.unless_filler(text)) }}
    end end
{%- endmacro %}


{#- What names an account held elsewhere: its IBAN, or else its number at its bank or in its country. -#}
{% macro counterparty_id(account, bic, country) -%}
    case when {{ account }} is not null then case
        when {{ fincrime.iban_prefix(account) }} is not null then ''
        else concat(coalesce(substr({{ bic }}, 1, 8), {{ country }}, ''), '/')
    end || {{ fincrime.match_key(account) }} end
{%- endmacro %}


{#- An account number without its punctuation, or the zeros that pad it or that follow its BSB. -#}
{% macro number_key(account) -%}
    {%- set unpadded = fincrime.replace_all('substr(' ~ account ~ ', instr(' ~ account ~ ", ' '))", '^[ 0]+', '') -%}
    nullif(trim(leading '0' from {{ fincrime.match_key(
        'case when ' ~ fincrime.matches(account, '[0-9]{3}-?[0-9]{3} [^ ]+')
        ~ ' then split_part(' ~ account ~ ", ' ', 1) || " ~ unpadded ~ ' else ' ~ account ~ ' end'
    ) }}), '')
{%- endmacro %}


{#- A UETR's 32 hex digits, or null if the text is not one. -#}
{% macro uetr_key(uetr) -%}
    {%- set digits = "lower(replace(" ~ uetr ~ ", '-', ''))" -%}
    case when {{ fincrime.matches(digits, '[0-9a-f]{32}') }} and not {{ fincrime.matches(digits, '0+') }} then {{ digits }} end
{%- endmacro %}
