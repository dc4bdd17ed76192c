{#- Over a window: the value in the last row where `is_stated`, even if it is null there. -#}
{% macro last_stated(value, is_stated, window) -%}
    {%- if target.type == 'spark' -%}
        (last_value(case when {{ is_stated }} then array({{ value }}) end, true) over {{ window }})[0]
    {%- else -%}
        (last_value(case when {{ is_stated }} then [{{ value }}] end ignore nulls) over {{ window }})[1]
    {%- endif -%}
{%- endmacro %}
