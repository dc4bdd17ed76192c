{#- A feed's `meta`, and its columns' types. Empty while dbt is only parsing. -#}
{% macro feed_definition(feed) %}
    {% set definition = {'columns': {}, 'key': [], 'required': []} %}
    {% if execute and graph.sources is defined %}
        {% set table = graph.sources['source.fincrime.landing.' ~ feed] %}
        {% do definition.update(table.config.meta) %}
        {% for column in table.columns.values() %}
            {% do definition.columns.update({column.name: column.data_type}) %}
        {% endfor %}
    {% endif %}
    {{ return(definition) }}
{% endmacro %}


{% macro landed_columns(feed) %}
    {% set definition = fincrime.feed_definition(feed) %}
    {% if feed == 'batches' %}{{ return(definition.columns) }}{% endif %}
    {% set columns = {
        'row_id': 'bigint', 'batch_id': 'bigint', 'source_row': 'bigint', 'is_strict': 'boolean',
        'malformed': 'string', 'raw_row': 'string', 'amount_as_received': 'string'
    } %}
    {% if definition.get('carries_over') %}{% do columns.update({'unstated': 'string'}) %}{% endif %}
    {% for name in definition.columns %}{% do columns.update({name: 'string'}) %}{% endfor %}
    {{ return(columns) }}
{% endmacro %}


{#- The columns that any file of transactions has had, and those in `also`. None stands for them all. -#}
{% macro supplied_columns(also) %}
    {% set supplied = graph.get('supplied_columns') if execute and graph.sources is defined else none %}
    {{ return(supplied | list + also if supplied else none) }}
{% endmacro %}
