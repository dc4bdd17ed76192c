{#- Where dbt's own behaviour does not suit. -#}

{#- DuckDB names the database after its file. A view that used the name would break in a copy. -#}
{% macro duckdb__create_view_as(relation, sql) -%}
    {% if config.get('contract').enforced %}{{ get_assert_columns_equivalent(sql) }}{% endif %}
    create or replace view {{ relation }} as (
        {{ sql | replace('"' ~ relation.database ~ '".', '') }}
    );
{%- endmacro %}


{% macro spark__create_table_as(temporary, relation, compiled_code, language='sql') %}
    {% if temporary or model.package_name != 'fincrime' %}
        {{ return(dbt.spark__create_table_as(temporary, relation, compiled_code, language)) }}
    {% endif %}
    {{ return(fincrime.spark__build_whole(relation, compiled_code, none)) }}
{% endmacro %}


{#- dbt-spark writes null as 'None', passes numbers through floats and does not escape quotes. -#}
{% macro spark__load_csv_rows(model, agate_table) %}
    {% set types = model.config.column_types %}
    {% set sql %}
        insert into {{ this }}
        select /*+ coalesce(1) */
            {% for name in agate_table.column_names -%}
                cast(col{{ loop.index }} as {{ types.get(name, 'string') }}){{ ',' if not loop.last }}
            {% endfor %}
        from values
            {% for row in agate_table.rows -%}
                ({% for value in row -%}
                    {{ 'null' if value is none else fincrime.text_literal(value) }}{{ ',' if not loop.last }}
                {%- endfor %}){{ ',' if not loop.last }}
            {% endfor %}
    {% endset %}
    {% do adapter.add_query(sql, abridge_sql_log=true) %}
    {{ return(sql) }}
{% endmacro %}
