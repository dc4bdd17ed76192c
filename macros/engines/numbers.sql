{#- Exact whole numbers of up to 38 digits. -#}

{% macro whole(value) -%}
    cast({{ value }} as {{ 'decimal(38, 0)' if target.type == 'spark' else 'hugeint' }})
{%- endmacro %}


{#- Division that drops the remainder. DuckDB's `/` would give a float. -#}
{% macro quotient(dividend, divisor) -%}
    {%- if target.type == 'spark' -%}
        cast(({{ dividend }} - {{ dividend }} % {{ divisor }}) / {{ divisor }} as decimal(38, 0))
    {%- else -%}
        ({{ dividend }} // {{ divisor }})
    {%- endif -%}
{%- endmacro %}


{#- In a select list. It stops Spark from copying the inputs' expressions into each later use of the value. -#}
{% macro computed_once(value) -%}
    {{ 'explode(array(' ~ value ~ '))' if target.type == 'spark' else value }}
{%- endmacro %}


{#- In a select list: one row for each whole number from 1 to `last`, which must be at least 1. -#}
{% macro each_number(last) -%}
    {%- if target.type == 'spark' -%}
        explode(sequence(1, cast({{ last }} as int)))
    {%- else -%}
        cast(unnest(generate_series(1, {{ last }})) as int)
    {%- endif -%}
{%- endmacro %}
