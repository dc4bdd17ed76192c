{#- In the checkout, with no FINCRIME_HOME and nothing loaded, the CSV files in sample/ stand in for landing/. -#}

{% macro attach_sample(feeds) %}
    {% if project_name != 'fincrime' or env_var('FINCRIME_HOME', '') or fincrime.holds_real_rows() %}
        {{ return(false) }}
    {% endif %}
    {% set folder = fincrime.glob_escaped(graph.nodes['seed.fincrime.codes'].root_path) ~ '/sample' %}
    {% set files = run_query("
        select parse_filename(filename, true), sha256(content), sha256(string_agg(content order by filename) over ())
        from read_text(" ~ fincrime.text_literal(folder ~ '/*.csv') ~ ") order by 1
    ").rows | selectattr('0', 'in', feeds) | list %}
    {% if not files %}{{ return(false) }}{% endif %}
    {% do log('This is the sample bank in sample/, since FINCRIME_HOME is not set and nothing is loaded.', info=true) %}

    {% do fincrime.create_state('built_from_sample', 'is_sample boolean') %}
    {% call statement('attach_sample', auto_begin=false) %}
        create schema if not exists landing;
        create or replace table landing.batches as {{ fincrime.no_rows('batches') }};
        {% for feed in feeds %}
            create or replace view landing.{{ feed }} as {{ fincrime.no_rows(feed) }};
        {% endfor %}
        {% for feed, file_hash, sample_hash in files %}
            create or replace view landing.{{ feed }} as
            {{ fincrime.no_rows(feed) }}
            union all by name
            select
                {{ fincrime.row_id_at(loop.index, '(ordinality + 1)') }} as row_id,
                cast({{ loop.index }} as bigint) as batch_id,
                ordinality + 1 as source_row,
                false as is_strict,
                * exclude (ordinality)
            from read_csv(
                {{ fincrime.text_literal(folder ~ '/' ~ feed ~ '.csv') }},
                header = true, delim = ',', all_varchar = true, hive_partitioning = false
            ) with ordinality;

            {#- An edit to any file changes every hash in the chain, so no table is then trusted. #}
            insert into landing.batches by name
            select
                {{ loop.index }} as batch_id,
                '{{ feed }}' as feed,
                '{{ feed }}.csv' as file_name,
                '{{ file_hash }}' as sha256,
                cast(cast(now() as timestamp) as string) as loaded_at,
                count(*) as row_count,
                0 as passed_over_count,
                3 as release,
                'sample {{ loop.index }} {{ sample_hash }}' as chain_hash
            from landing.{{ feed }};
        {% endfor %}
    {% endcall %}
    {{ return(true) }}
{% endmacro %}


{% macro has_state(name) %}
    {{ return(run_query(
        "select 1 from duckdb_tables() where schema_name = 'internal' and table_name = '" ~ name ~ "'"
    ) | length > 0) }}
{% endmacro %}


{#- A warehouse whose landing/ has gone missing must not be overwritten with the sample. -#}
{% macro holds_real_rows() %}
    {{ return(
        fincrime.has_state('build_state') and not fincrime.has_state('built_from_sample')
        and run_query('select 1 from internal.build_state where batch_id > 0') | length > 0
    ) }}
{% endmacro %}


{#- Once there are real rows, even a run of one model leaves no table of the sample's beside them. -#}
{% macro drop_sample() %}
    {% if fincrime.has_state('built_from_sample') %}
        {% for node in graph.nodes.values() if node.resource_type == 'model' %}
            {% set relation = adapter.get_relation(node.database, node.schema, node.alias) %}
            {% if relation %}{% do adapter.drop_relation(relation) %}{% endif %}
        {% endfor %}
        {% do run_query('drop table internal.built_from_sample') %}
    {% endif %}
{% endmacro %}
