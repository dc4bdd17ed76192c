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
