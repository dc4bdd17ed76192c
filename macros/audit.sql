{#-
    Plain dbt writes in place. So that nothing is exported from tables that are half built or failed a
    test, each node is listed in `unaudited` before a run, and comes off the list only when it passes.
    Likewise, `untested` lists the duties' tests whose tables have changed since they last passed.
-#}

{% macro open_audit() %}
    {% if fincrime.is_involved() and flags.WHICH in ('build', 'run', 'seed', 'test', 'retry') %}
        {% set internal = fincrime.schema_of('internal') %}
        {% do fincrime.create_state('unaudited', 'node_id string, name string, layer string, is_duty boolean') %}
        {#- Readers of these schemas now go to the tables that this run writes. -#}
        {% if target.type == 'spark' and flags.WHICH != 'test' %}
            {% do run_query('drop view if exists ' ~ internal ~ '.published_slot') %}
        {% endif %}
        {% set listed = run_query('select node_id from ' ~ internal ~ '.unaudited').columns[0].values() | list %}
        {% do graph.update({'unaudited': (listed + selected_resources) | select('in', graph.nodes) | unique | list}) %}
        {% do fincrime.write_audit(graph.unaudited) %}

        {% do fincrime.create_state('untested', 'node_id string, name string') %}
        {% set untested = run_query('select node_id from ' ~ internal ~ '.untested').columns[0].values() | list %}
        {% set untested = untested + fincrime.tests_outdated() %}
        {% do graph.update({'untested': untested | select('in', graph.nodes) | unique | list}) %}
        {% do fincrime.write_untested(graph.untested) %}
    {% endif %}
{% endmacro %}


{% macro close_audit(results) %}
    {% if execute and graph.get('unaudited') and flags.WHICH != 'freshness' and not fincrime.is_partial_data() %}
        {% set passed = results | selectattr('status', 'in', ['success', 'pass', 'warn'])
            | map(attribute='node.unique_id') | list %}
        {% do fincrime.write_audit(graph.unaudited | reject('in', passed) | list) %}
        {% do fincrime.write_untested(graph.untested | reject('in', passed) | list) %}
        {#- `fincrime build` lists what failed, for `status`. Plain dbt can put it right too. -#}
        {% if passed and target.type == 'duckdb'
            and adapter.get_relation(target.database, 'internal', 'build_failures') %}
            {% do run_query('delete from internal.build_failures where node_id in ' ~ passed) %}
        {% endif %}
    {% endif %}
{% endmacro %}


{% macro write_audit(node_ids) %}
    {% set duties = fincrime.duty_nodes() %}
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


{#- The models tagged `duty`, and all that they read. -#}
{% macro duty_nodes() %}
    {% if 'duty_nodes' not in graph %}
        {% do graph.update({'duty_nodes': {}}) %}
        {% for node_id in fincrime.ours(graph.nodes, ['model']) if 'duty' in graph.nodes[node_id].tags %}
            {% do fincrime.add_with_ancestors(graph.duty_nodes, node_id) %}
        {% endfor %}
    {% endif %}
    {{ return(graph.duty_nodes) }}
{% endmacro %}


{#- The duties' tests that this run can affect. One that also reads a table left behind waits for that table's run. -#}
{% macro tests_outdated() %}
    {% set plan, found = graph.get('restatement'), [] %}
    {% if not plan %}{{ return([]) }}{% endif %}
    {% set current, duties = fincrime.current_nodes(plan), fincrime.duty_nodes() %}
    {% for test_id in fincrime.ours(graph.nodes, ['test']) %}
        {% set parents, read = graph.nodes[test_id].depends_on.nodes, {} %}
        {% if not parents | reject('in', duties) | list
            and not parents | reject('in', selected_resources) | reject('in', current) | list %}
            {% for parent in parents %}{% do read.update(plan.nodes[parent].ancestors, **{parent: true}) %}{% endfor %}
            {% if selected_resources | select('in', read) | first %}{% do found.append(test_id) %}{% endif %}
        {% endif %}
    {% endfor %}
    {{ return(found) }}
{% endmacro %}


{% macro write_untested(node_ids) %}
    {% call statement('write_untested', auto_begin=false) %}
        {{ fincrime.overwrite_state('untested') }}
        select * from (
            values ('', '') {%- for node_id in node_ids %}, ('{{ node_id }}', '{{ graph.nodes[node_id].name }}'){% endfor %}
        ) as listed (node_id, name)
        where node_id <> ''
    {% endcall %}
{% endmacro %}
