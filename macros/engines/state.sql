{#- The small tables in which one run leaves word for the next. -#}

{% macro create_state(name, columns) %}
    {% do run_query('create schema if not exists ' ~ fincrime.schema_of('internal')) %}
    {% do run_query('create table if not exists {}.{} ({}) {}'.format(
        fincrime.schema_of('internal'), name, columns, 'using parquet' if target.type == 'spark' else ''
    )) %}
{% endmacro %}


{% macro overwrite_state(name) -%}
    {%- set relation = fincrime.schema_of('internal') ~ '.' ~ name -%}
    {{ 'insert overwrite ' ~ relation if target.type == 'spark' else 'create or replace table ' ~ relation ~ ' as' }}
{%- endmacro %}
