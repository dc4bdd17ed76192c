{#-
    Plain dbt writes in place. So that nothing is exported from tables that are half built or failed a
    test, each node is listed in `unaudited` before a run, and comes off the list only when it passes.
-#}

{% macro open_audit() %}
    {% if execute and flags.WHICH in ('build', 'run', 'seed', 'test', 'retry') %}
        {% set internal = fincrime.schema_of('internal') %}
        {% do fincrime.create_state('unaudited', 'node_id string, name string, layer string, is_duty boolean') %}
        {#- Readers of these schemas now go to the tables that this run writes. -#}
        {% if target.type == 'spark' and flags.WHICH != 'test' %}
            {% do run_query('drop view if exists ' ~ internal ~ '.published_slot') %}
        {% endif %}
        {% set listed = run_query('select node_id from ' ~ internal ~ '.unaudited').columns[0].values() | list %}
        {% do graph.update({'unaudited': (listed + selected_resources) | select('in', graph.nodes) | unique | list}) %}
        {% do fincrime.write_audit(graph.unaudited) %}
    {% endif %}
{% endmacro %}


{% macro close_audit(results) %}
    {% if execute and graph.get('unaudited') and flags.WHICH != 'freshness' and not fincrime.is_partial_data() %}
        {% set passed = results | selectattr('status', 'in', ['success', 'pass', 'warn'])
            | map(attribute='node.unique_id') | list %}
        {% do fincrime.write_audit(graph.unaudited | reject('in', passed) | list) %}
        {#- `fincrime build` lists what failed, for `status`. Plain dbt can put it right too. -#}
        {% if passed and target.type == 'duckdb'
            and adapter.get_relation(target.database, 'internal', 'build_failures') %}
            {% do run_query('delete from internal.build_failures where node_id in ' ~ passed) %}
        {% endif %}
    {% endif %}
{% endmacro %}


{% macro write_audit(node_ids) %}
    {% set duties = {} %}
    {% for node in graph.nodes.values() if node_ids and node.package_name == 'fincrime' and 'duty' in node.tags %}
        {% if node.resource_type == 'model' %}{% do fincrime.add_with_ancestors(duties, node.unique_id) %}{% endif %}
    {% endfor %}
    {% call statement('write_audit', auto_begin=false) %}
        {{ fincrime.overwrite_state('unaudited') }}
        select * from (
            values ('', '', '', false)
            {%- for node_id in node_ids %}
                {%- set node = graph.nodes[node_id] %}
                {%- set subjects = node.depends_on.nodes if node.resource_type == 'test' else [node_id] %}
                {%- set subject = graph.nodes.get(subjects | last, node) if subjects else node %},
                (
                    {{ fincrime.text_literal(node_id) }},
                    {{ fincrime.text_literal(node.name) }},
                    {{ fincrime.text_literal(subject.fqn[1] if subject.package_name == 'fincrime' else 'your models') }},
                    {{ node.package_name == 'fincrime' and not subjects | reject('in', duties) | list }}
                )
            {%- endfor %}
        ) as listed (node_id, name, layer, is_duty)
        where node_id <> ''
    {% endcall %}
{% endmacro %}


{% macro add_with_ancestors(found, node_id) %}
    {% do found.update({node_id: true}) %}
    {% for parent in graph.nodes.get(node_id, {}).get('depends_on', {}).get('nodes', []) if parent not in found %}
        {% do fincrime.add_with_ancestors(found, parent) %}
    {% endfor %}
{% endmacro %}
