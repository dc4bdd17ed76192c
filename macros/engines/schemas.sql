{#- A layer's schema. On Spark a prefix keeps apart the entities, and the builds, that share a catalog. -#}
{% macro schema_of(layer) -%}
    {{ return((env_var('FINCRIME_SPARK_PREFIX', '') if target.type == 'spark' else '') ~ layer) }}
{%- endmacro %}


{#- Schemas are named for their layer: core, not main_core. -#}
{% macro generate_schema_name(custom_schema_name, node) -%}
    {{ fincrime.schema_of(custom_schema_name or target.schema) }}
{%- endmacro %}
