{#- Earlier releases did not record which columns a file lacked. Its Parquet file has only those that it had. -#}

{#- For each feed of versions: each list of lacking columns, with the earlier batches that lack just those. -#}
{% macro lacking_columns(root) %}
    {% set found = {} %}
    {% for feed, batch_id in run_query(
        'select feed, batch_id from ' ~ fincrime.landed_batches()
        ~ " as files where release is null and feed in ('accounts', 'parties', 'branches') order by batch_id"
    ).rows %}
        {% set path = '/{}/{:06}/rows.parquet'.format(feed, batch_id | int) %}
        {% set present = run_query(adapter.dispatch('columns_of_file', 'fincrime')(root, path)).columns[0].values() %}
        {% set lacking = fincrime.feed_definition(feed).columns | reject('in', present) | join(' ') %}
        {% do found.setdefault(feed, {}).setdefault(lacking, []).append(batch_id | int) %}
    {% endfor %}
    {{ return(found) }}
{% endmacro %}

{% macro default__columns_of_file(root, path) -%}
    select name from parquet_schema({{ fincrime.text_literal(fincrime.glob_escaped(root) ~ path) }})
{%- endmacro %}

{% macro spark__columns_of_file(root, path) -%}
    describe query select * from parquet.`{{ (env_var('FINCRIME_LANDING_URI', root) ~ path) | replace('`', '``') }}`
{%- endmacro %}


{% macro unstated_columns(feed) -%}
    {%- set earlier = graph.get('lacking_columns', {}).get(feed, {}) if execute and graph.sources is defined else {} -%}
    case
        {% for lacking, batch_ids in earlier.items() -%}
            when batch_id in ({{ batch_ids | join(', ') }}) then '{{ lacking }}'
        {% endfor -%}
        when true then unstated
    end
{%- endmacro %}
