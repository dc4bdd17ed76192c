{#- DuckDB replaces a view in one statement, where dbt would take five. -#}
{% materialization view, adapter='duckdb' %}
    {% set relation = this.incorporate(type='view') %}
    {% set existing = load_cached_relation(this) %}
    {% if existing and not existing.is_view %}{% do adapter.drop_relation(existing) %}{% endif %}
    {{ run_hooks(pre_hooks) }}
    {% call statement('main') %}{{ create_view_as(relation, sql) }}{% endcall %}
    {% do persist_docs(relation, model) %}
    {{ run_hooks(post_hooks) }}
    {% do adapter.commit() %}
    {{ return({'relations': [relation]}) }}
{% endmaterialization %}
