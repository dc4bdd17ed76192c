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


{#-
    For each distinct number_key, business_date and currency_code in `mentions`, the account that it names. Of accounts
    that share a number, it is the one open on that date, and then the one in that currency. If none was open, it is the
    last to have opened. `choices` lists those that still tie, and there is then no account.
-#}
{% macro numbered_accounts(mentions) %}
    select
        number_key,
        business_date,
        currency_code,
        case when count(*) = 1 then min(account_id) end as account_id,
        case when count(*) > 1 then {{ fincrime.joined('account_id', ' or ') }} end as choices,
        max(batch_id) as batch_id
    from (
        select
            *,
            rank() over (
                partition by number_key, business_date, currency_code
                order by
                    is_open desc, case when not is_open and opened_date <= business_date then opened_date end desc nulls last,
                    currency_fit desc
            ) as precedence
        from (
            select
                mentioned.*,
                numbers.account_id,
                numbers.opened_date,
                numbers.opened_date <= mentioned.business_date
                and coalesce(mentioned.business_date <= numbers.closed_date, true) as is_open,
                coalesce(numbers.currency_code = mentioned.currency_code, true) as currency_fit,
                max(numbers.batch_id) over (partition by mentioned.number_key) as batch_id
            from (select distinct number_key, business_date, currency_code from {{ mentions }}) as mentioned
            inner join {{ fincrime.ref('int_account_numbers') }} as numbers on mentioned.number_key = numbers.number_key
            where exists (select 1 from {{ mentions }})
        ) as candidates
    ) as ranked
    where precedence = 1
    group by number_key, business_date, currency_code
{% endmacro %}
