{#-
    A table that only models read. dbt's own builds under another name, looks for indexes and keys, and swaps it in,
    all for readers that this one does not have. That takes longer than most of our queries.
-#}
{% materialization working, default %}
    {% set relation = this.incorporate(type='table') %}
    {{ run_hooks(pre_hooks, inside_transaction=false) }}
    {{ run_hooks(pre_hooks, inside_transaction=true) }}
    {% call statement('main') %}{{ fincrime.replace_table(relation, sql) }}{% endcall %}
    {% do apply_grants(relation, config.get('grants'), should_revoke=false) %}
    {{ run_hooks(post_hooks, inside_transaction=true) }}
    {% do adapter.commit() %}
    {{ run_hooks(post_hooks, inside_transaction=false) }}
    {{ return({'relations': [relation]}) }}
{% endmaterialization %}


{#- The SQL that builds a table whole, in the place of whatever has its name. -#}
{% macro replace_table(relation, sql, key=none) %}
    {% set existing = load_cached_relation(relation) %}
    {% if existing and existing.is_table and target.type == 'duckdb' %}
        drop table {{ relation }};
    {% elif existing %}
        {% do adapter.drop_relation(existing) %}
    {% endif %}
    {{ adapter.dispatch('build_whole', 'fincrime')(relation, sql, key) }}
{% endmacro %}
