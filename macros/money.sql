{#- Exact forms of decimal(_, 8) amounts. -#}

{#- The amount with exactly its currency's decimals: 80, 10.50, 10.500. It never rounds. -#}
{% macro amount_text(amount, minor_unit) -%}
    {%- set text = 'cast(cast(' ~ amount ~ ' as decimal(30, 8)) as string)' -%}
    substr({{ text }}, 1, length({{ text }}) - case {{ minor_unit }} when 0 then 9 else 8 - {{ minor_unit }} end)
{%- endmacro %}


{#- An amount for a sentence, with every digit that is not a trailing zero: AUD 10.005. -#}
{% macro money_words(amount, currency_code) -%}
    concat_ws(' ', {{ currency_code }}, {{ fincrime.number_words(amount) }})
{%- endmacro %}


{#- At least two decimals: 12000.00, 10.005. -#}
{% macro amount_words(number) -%}
    {{ fincrime.number_words(number) }} || case when {{ number }} = floor({{ number }}) then '.00' else '' end
{%- endmacro %}


{#- At least two decimals, unless the number is whole. -#}
{% macro number_words(number) -%}
    {%- set text = 'cast(' ~ number ~ ' as string)' -%}
    case
        when {{ number }} = floor({{ number }}) then cast(cast({{ number }} as decimal(30, 0)) as string)
        else rpad(
            trim(trailing '0' from {{ text }}),
            cast(greatest(length(trim(trailing '0' from {{ text }})), instr({{ text }}, '.') + 2) as int),
            '0'
        )
    end
{%- endmacro %}


{#- An amount that has at most two decimals, as decimal(23, 2). DuckDB rescales a narrow decimal 20 times faster. -#}
{% macro in_two_places(amount) -%}
    coalesce(cast(try_cast({{ amount }} as decimal(18, 8)) as decimal(18, 2)), cast({{ amount }} as decimal(23, 2)))
{%- endmacro %}


{% macro amount_of_cents(cents) -%}
    cast(cast({{ cents }} as decimal(23, 0)) * 0.01 as decimal(23, 2))
{%- endmacro %}


{% macro minor_units(amount, minor_unit) -%}
    {{ fincrime.whole("replace(" ~ fincrime.amount_text(amount, minor_unit) ~ ", '.', '')") }}
{%- endmacro %}


{% macro decimal_places(text) -%}
    case when instr({{ text }}, '.') = 0 then 0 else length({{ text }}) - instr({{ text }}, '.') end
{%- endmacro %}
