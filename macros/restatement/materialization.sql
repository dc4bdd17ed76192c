{#- Replaces a table's stale dates or batches, or builds it whole if it cannot be trusted. -#}
{% materialization restated, default %}
    {% set relation = this.incorporate(type='table') %}
    {% set key = model.config.meta.get('restate_by') %}
    {% set ranges = fincrime.stale_ranges() %}
    {% if graph.get('restatement') %}{% do graph.restatement.restated.update({model.name: ranges}) %}{% endif %}

    {{ run_hooks(pre_hooks, inside_transaction=false) }}
    {{ run_hooks(pre_hooks, inside_transaction=true) }}
    {% if ranges is none %}
        {% call statement('main') %}{{ fincrime.replace_table(relation, sql, key) }}{% endcall %}
        {% do persist_docs(relation, model) %}
    {% elif ranges %}
        {% if config.get('on_schema_change') == 'append_new_columns' %}
            {% do fincrime.append_new_columns(relation, sql) %}
        {% endif %}
        {% set is_stale = fincrime.stale_rows(key, ranges, [model.config.meta.get('per_account')]) %}
        {% do adapter.dispatch('replace_rows', 'fincrime')(relation, sql, key, is_stale) %}
    {% else %}
        {% do store_raw_result('main', message='UNCHANGED', code='SKIP', rows_affected=0) %}
    {% endif %}
    {% do apply_grants(relation, config.get('grants'), should_revoke=ranges is not none) %}
    {{ run_hooks(post_hooks, inside_transaction=true) }}
    {% if ranges != [] or pre_hooks or post_hooks %}{% do adapter.commit() %}{% endif %}
    {{ run_hooks(post_hooks, inside_transaction=false) }}

    {{ return({'relations': [relation]}) }}
{% endmaterialization %}


{% macro append_new_columns(relation, sql) %}
    {% set stored = adapter.get_columns_in_relation(relation) | map(attribute='name') | list %}
    {% for column in get_column_schema_from_query(sql) if column.name not in stored %}
        {% call statement('add_column') %}
            alter table {{ relation }} add column {{ column.name }} {{ column.dtype }}
        {% endcall %}
    {% endfor %}
{% endmacro %}


{#- Ids take three times as long to store compressed, so a large table can list them as `uncompressed`. -#}
{% macro default__build_whole(relation, sql, key) %}
    {% set uncompressed = model.config.meta.get('uncompressed') %}
    {% if not uncompressed %}{{ return(create_table_as(false, relation, sql)) }}{% endif %}
    {% if config.get('contract').enforced %}
        {{ get_assert_columns_equivalent(sql) }}
        {% set columns, type = model.columns.values(), 'data_type' %}
    {% else %}
        {% set columns, type = get_column_schema_from_query(sql), 'dtype' %}
    {% endif %}
    create table {{ relation }} (
        {% for column in columns %}
            {{ column.name }} {{ column[type] }} {{ 'using compression uncompressed' if column.name in uncompressed }},
        {% endfor %}
    );
    insert into {{ relation }} by name ({{ sql }});
{% endmacro %}


{#- dbt-spark puts no comment on a Parquet table's columns, so they are declared with the table. -#}
{% macro spark__build_whole(relation, sql, key) %}
    {% set is_partitioned = key and model.config.meta.get('partitioned') %}
    {% set partitioned = 'partitioned by (' ~ key ~ ')' if is_partitioned else '' %}
    {% set hint = fincrime.file_hint(key) if is_partitioned else '' %}
    {% if not config.get('contract').enforced %}
        create table {{ relation }} using parquet {{ partitioned }} as select {{ hint }} * from ({{ sql }}) as built
    {% else %}
        {{ get_assert_columns_equivalent(sql) }}
        {% call statement('create_table') %}
            create table {{ relation }} (
                {% for column in model.columns.values() %}
                    {{ column.name }} {{ column.data_type }} comment {{ fincrime.text_literal(column.description) }}
                    {{- ',' if not loop.last }}
                {% endfor %}
            ) using parquet {{ partitioned }} comment {{ fincrime.text_literal(model.description) }}
        {% endcall %}
        insert into {{ relation }} by name select {{ hint }} * from ({{ sql }}) as built
    {% endif %}
{% endmacro %}


{#- One file for each date. A batch can be most of the table, so its rows stay spread over their tasks. -#}
{% macro file_hint(key) -%}
    {{ '' if key == 'batch_id' else '/*+ repartition(' ~ key ~ ') */' }}
{%- endmacro %}


{% macro default__replace_rows(relation, sql, key, is_stale) %}
    {% call statement('main') %}
        delete from {{ relation }} where {{ is_stale }};
        insert into {{ relation }} by name select * from ({{ sql }}) as restated where {{ is_stale }};
    {% endcall %}
{% endmacro %}


{#- A file for each date costs more to list and open than it saves, so only the largest tables are `partitioned`. -#}
{% macro spark__replace_rows(relation, sql, key, is_stale) %}
    {#- Whatever the user's profile says: with this on, planning a filter over a typed feed never ends. -#}
    {% do run_query('set spark.sql.constraintPropagation.enabled = false') %}
    {% if model.config.meta.get('partitioned') %}
        {% do fincrime.replace_partitions(relation, sql, key, is_stale) %}
    {% else %}
        {% do fincrime.rewrite_table(relation, sql, is_stale) %}
    {% endif %}
{% endmacro %}


{#- Spark cannot overwrite a table that it is reading. -#}
{% macro rewrite_table(relation, sql, is_stale) %}
    {% set rewritten = relation ~ '__rewritten' %}
    {% set columns = adapter.get_columns_in_relation(relation) | map(attribute='name') | join(', ') %}
    {% do run_query('drop table if exists ' ~ rewritten) %}
    {% do run_query('create table ' ~ rewritten ~ ' like ' ~ relation) %}
    {% call statement('main') %}
        insert into {{ rewritten }}
        select {{ columns }} from {{ relation }} where not coalesce({{ is_stale }}, false)
        union all
        select {{ columns }} from ({{ sql }}) as restated where {{ is_stale }}
    {% endcall %}
    {% do run_query('drop table ' ~ relation) %}
    {% do run_query('alter table ' ~ rewritten ~ ' rename to ' ~ relation) %}
{% endmacro %}


{#- Partitions are dropped first, because an overwrite would keep one whose rows have all gone. -#}
{% macro replace_partitions(relation, sql, key, is_stale) %}
    {% set stale = run_query(
        'select distinct cast(' ~ key ~ ' as string) from ' ~ relation ~ ' where ' ~ is_stale
    ).columns[0].values() %}
    {% if stale %}
        {% call statement('drop_partitions') %}
            alter table {{ relation }} drop if exists
            {% for value in stale %}partition ({{ key }} = '{{ value }}'){{ ',' if not loop.last }} {% endfor %}
        {% endcall %}
    {% endif %}
    {% call statement('main') %}
        insert into {{ relation }} by name
        select {{ fincrime.file_hint(key) }} * from ({{ sql }}) as restated where {{ is_stale }}
    {% endcall %}
{% endmacro %}
