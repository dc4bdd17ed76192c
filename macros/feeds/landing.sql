{#- Exposes landing/ as the `landing` schema, with every column that each feed defines. -#}

{% macro attach_landing() %}
    {% if fincrime.is_involved() %}
        {% do fincrime.require_our_sources() %}
        {% set root = env_var('FINCRIME_HOME', 'workspace') ~ '/landing' %}
        {% set feeds = graph.sources.values() | selectattr('package_name', 'equalto', 'fincrime')
            | map(attribute='name') | reject('equalto', 'batches') | list %}
        {% do graph.update({'has_landing': adapter.dispatch('attach_landing', 'fincrime')(root, feeds)}) %}
        {% do graph.update({'void_counts': dict(run_query('
            select voided.feed, count(*) from {0} as voids
            inner join {0} as voided on voids.voids_batch_id = voided.batch_id group by voided.feed
        '.format(fincrime.landed_batches())).rows | map('list') | list)}) %}
        {% do graph.update({'lacking_columns': fincrime.lacking_columns(root)}) %}
    {% endif %}
{% endmacro %}


{#- Seeds, docs and a user's own models need no data, so only our models and tests are stopped. -#}
{% macro without_landing(message) %}
    {% if flags.WHICH in ('build', 'run', 'test', 'retry', 'freshness')
        and fincrime.ours(selected_resources, ['model', 'test', 'source']) %}
        {#- Of dbt's errors, this one alone prints no list of macros. -#}
        {% do exceptions.raise_not_implemented(message) %}
    {% endif %}
    {{ return(false) }}
{% endmacro %}


{#- The manifests. With nothing loaded, there is no table of them. -#}
{% macro landed_batches() %}
    {{ return(
        fincrime.schema_of('landing') ~ '.batches' if graph.get('has_landing') else '(' ~ fincrime.no_rows('batches') ~ ')'
    ) }}
{% endmacro %}


{% macro default__attach_landing(root, feeds) %}
    {% set pattern = fincrime.glob_escaped(root) %}
    {% set format_file = fincrime.text_literal(pattern ~ '/format.json') %}
    {% if not run_query('select * from glob(' ~ format_file ~ ')') | length %}
        {{ return(fincrime.attach_sample(feeds) or fincrime.without_landing(
            'Nothing has been loaded into ' ~ root ~ '. Set FINCRIME_HOME, or run `fincrime load` first.'
        )) }}
    {% endif %}
    {% do fincrime.require_known_format('read_json(' ~ format_file ~ ')', root) %}
    {% do fincrime.drop_sample() %}

    {% do run_query('create schema if not exists landing') %}
    {#- A table, so that a batch that lands during the run waits for the next one. -#}
    {% call statement('attach_batches', auto_begin=false) %}
        create or replace table landing.batches as
        select unnest(from_json(content, '{{ tojson(fincrime.landed_columns('batches')) }}'))
        from read_text({{ fincrime.text_literal(pattern ~ '/*/*/manifest.json') }})
    {% endcall %}
    {% set loaded = {} %}
    {% for feed, row_count in run_query('select feed, sum(row_count) from landing.batches group by feed').rows %}
        {% do loaded.update({feed: row_count}) %}
    {% endfor %}
    {% call statement('attach_feeds', auto_begin=false) %}
        {% for feed in feeds %}
            create or replace view landing.{{ feed }} as
            {{ fincrime.landed_rows(pattern, feed, loaded[feed]) if feed in loaded else fincrime.no_rows(feed) }};
        {% endfor %}
    {% endcall %}
    {% if 'transactions' in loaded %}
        {% set files = fincrime.text_literal(pattern ~ '/transactions/*/rows.parquet') %}
        {% set names = run_query('select distinct name from parquet_schema(' ~ files ~ ')').columns[0].values() %}
        {% do graph.update({'supplied_columns': names}) %}
    {% endif %}
    {{ return(true) }}
{% endmacro %}


{% macro glob_escaped(path) %}
    {{ return(modules.re.sub('([*?\\[])', '[\\1]', path)) }}
{% endmacro %}


{#-
    With the columns stated, and the batch read from its folder's name, a query opens only the files that it needs.
    DuckDB must then be told the size, or it would hold every row in memory to join it to a small table.
-#}
{% macro landed_rows(pattern, feed, row_count) %}
    select * replace (cast(split_part(filename, '/', -2) as bigint) as batch_id)
    from read_parquet(
        {{ fincrime.text_literal(pattern ~ '/' ~ feed ~ '/*/rows.parquet') }},
        hive_partitioning = false,
        explicit_cardinality = {{ row_count | int }},
        schema = map {
            {%- for column, type in fincrime.landed_columns(feed).items() %}
                '{{ column }}': {name: '{{ column }}', type: '{{ type }}', default_value: null},
            {%- endfor %}
        }
    )
{% endmacro %}


{% macro spark__attach_landing(root, feeds) %}
    {% set root, landing = env_var('FINCRIME_LANDING_URI', root), fincrime.schema_of('landing') %}
    {% do run_query('drop schema if exists ' ~ landing ~ ' cascade') %}
    {% do run_query('create schema ' ~ landing) %}
    {% do fincrime.spark_files('format', {'format_version': 'int'}, 'json', root, 'format.json') %}
    {% if not fincrime.require_known_format(landing ~ '.format', root) %}{{ return(false) }}{% endif %}
    {% do fincrime.spark_files('manifests', fincrime.landed_columns('batches'), 'json', root, 'manifest.json') %}
    {% do run_query(
        'create table ' ~ landing ~ '.batches using parquet as select /*+ coalesce(1) */ * from ' ~ landing ~ '.manifests'
    ) %}
    {% set loaded = run_query('select distinct feed from ' ~ landing ~ '.batches').columns[0].values() %}
    {% for feed in feeds %}
        {% if feed in loaded %}
            {% do fincrime.spark_files(feed, fincrime.landed_columns(feed), 'parquet', root ~ '/' ~ feed, 'rows.parquet') %}
        {% else %}
            {#- Spark can see that this is empty, and so plans no work for it. -#}
            {% do run_query('create view ' ~ landing ~ '.' ~ feed ~ ' as ' ~ fincrime.no_rows(feed)) %}
        {% endif %}
    {% endfor %}
    {% if 'transactions' in loaded %}
        {% do fincrime.spark_files('supplied', {}, 'parquet', root ~ '/transactions', 'rows.parquet') %}
        {% do graph.update({'supplied_columns': run_query('describe ' ~ landing ~ '.supplied').columns[0].values()}) %}
    {% endif %}
    {{ return(true) }}
{% endmacro %}


{#- An external table, so dropping it leaves the files alone. With no columns, it has those of its files. -#}
{% macro spark_files(name, columns, format, folder, file_name) %}
    {% call statement('attach_' ~ name) %}
        create table {{ fincrime.schema_of('landing') }}.{{ name }}
        {% for column, type in columns.items() -%}
            {{ '(' if loop.first }}{{ column }} {{ type }}{{ ')' if loop.last else ',' }}
        {% endfor -%}
        using {{ format }}
        options (recursiveFileLookup 'true', pathGlobFilter '{{ file_name }}', mergeSchema '{{ not columns }}')
        location {{ fincrime.text_literal(folder) }}
    {% endcall %}
{% endmacro %}


{% macro require_known_format(relation, root) %}
    {% set version = run_query('select max(format_version) from ' ~ relation)[0][0] %}
    {% if version is none %}
        {{ return(fincrime.without_landing(
            'No format.json could be read in ' ~ root ~ '. Spark needs an absolute path that it can read,'
            ~ ' in FINCRIME_HOME or FINCRIME_LANDING_URI.'
        )) }}
    {% elif version != 1 %}
        {% do exceptions.raise_compiler_error(
            'landing/ has format version ' ~ version ~ ', and this fincrime reads version 1. Upgrade fincrime.'
        ) %}
    {% endif %}
    {{ return(true) }}
{% endmacro %}


{% macro no_rows(feed) %}
    select
        {% for column, type in fincrime.landed_columns(feed).items() -%}
            cast(null as {{ type }}) as {{ column }}{{ ',' if not loop.last }}
        {% endfor %}
    where false
{% endmacro %}


{#- The loader makes row_id from the batch, the row and, for a wide file, the cell. -#}
{% macro row_id_at(batch_id, source_row) -%}
    {{ batch_id }} * 1000000000000 + {{ source_row }} * 1000
{%- endmacro %}


{% macro batch_of(row_id) -%}
    {{ row_id }} {{ 'div' if target.type == 'spark' else '//' }} 1000000000000
{%- endmacro %}


{% macro source_row_of(row_id) -%}
    ({{ row_id }} % 1000000000000) {{ 'div' if target.type == 'spark' else '//' }} 1000
{%- endmacro %}
