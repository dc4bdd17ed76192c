{% macro generate_schema_name(custom_schema_name, node) -%}
    {{ fincrime.generate_schema_name(custom_schema_name, node) }}
{%- endmacro %}
