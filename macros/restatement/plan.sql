{#-
    Before a run: what each node depends on, and how far it was built. docs/incremental.md explains.

    A node's fingerprint covers its code and its ancestors', every void, and every batch of a feed whose
    effects the change logs do not track. A table is trusted only while its fingerprint stands.
-#}

{% macro plan_restatement() %}
    {% if fincrime.is_involved() and flags.WHICH in ('build', 'run', 'seed', 'retry') %}
        {% do fincrime.create_state(
            'build_state', 'node_id string, fingerprint string, batch_id bigint, chain_hash string'
        ) %}
        {% set plan = {'nodes': {}, 'built': {}, 'changes': {}, 'restated': {}, 'code': fincrime.macro_fingerprint()} %}
        {% do plan.update(fincrime.landing_position()) %}
        {% for node in graph.nodes.values() if node.resource_type in ('model', 'seed') %}
            {% do fincrime.plan_node(plan, node.unique_id) %}
        {% endfor %}

        {% do fincrime.require_seeds(plan) %}

        {% set recorded = run_query('
            select state.node_id, state.fingerprint, state.batch_id, state.chain_hash, batches.batch_id is not null
            from {}.build_state as state
            left join {} as batches on state.chain_hash = batches.chain_hash
        '.format(fincrime.schema_of('internal'), fincrime.landed_batches())) %}
        {% for node_id, fingerprint, batch_id, chain_hash, is_in_landing in recorded.rows %}
            {#- A refresh or a sample that is killed half way must not leave its tables trusted. -#}
            {% set is_replaced = node_id in selected_resources and (flags.FULL_REFRESH or fincrime.is_partial_data()) %}
            {% set is_same = plan.nodes.get(node_id, {}).fingerprint == fingerprint %}
            {% if (is_in_landing or batch_id == 0) and is_same and not is_replaced %}
                {% do plan.built.update({node_id: {'batch_id': batch_id | int, 'chain_hash': chain_hash}}) %}
            {% endif %}
        {% endfor %}
        {% if plan.built | length != recorded | length %}{% do fincrime.write_build_state(plan) %}{% endif %}

        {#- `graph` is the one object that hooks and models share. -#}
        {% do graph.update({'restatement': plan}) %}
    {% endif %}
{% endmacro %}


{#- `dbt run` loads no seed, and would fail on the first table that it misses. -#}
{% macro require_seeds(plan) %}
    {% set needed = {} %}
    {% for node_id in selected_resources if flags.WHICH == 'run' and node_id in plan.nodes %}
        {% do needed.update(plan.nodes[node_id].ancestors) %}
    {% endfor %}
    {% for node_id in fincrime.ours(needed, ['seed']) %}
        {% set seed = graph.nodes[node_id] %}
        {% if not adapter.get_relation(seed.database, seed.schema, seed.alias) %}
            {% do exceptions.raise_not_implemented(
                'The seed ' ~ seed.name ~ ' is not loaded yet. Run `dbt seed` first, or use `dbt build`.'
            ) %}
        {% endif %}
    {% endfor %}
{% endmacro %}


{% macro is_partial_data() %}
    {{ return(invocation_args_dict.get('empty') or invocation_args_dict.get('sample')) }}
{% endmacro %}


{% macro macro_fingerprint() %}
    {% set sources = [tojson(invocation_args_dict.get('vars', {}), sort_keys=true)] %}
    {% for package in graph.nodes.values() | map(attribute='package_name') | unique | sort %}
        {% for name, generator in context.get(package, {}).items() | sort(attribute='0') %}
            {% do sources.append(generator.macro.macro_sql) %}
        {% endfor %}
    {% endfor %}
    {{ return(local_md5(sources | join)) }}
{% endmacro %}


{% macro landing_position() %}
    {% set position = {
        'last_batch': {}, 'last_void': {}, 'last_reload': {}, 'head': {'batch_id': 0, 'chain_hash': ''}
    } %}
    {% for feed, batch_id, chain_hash, void_id in run_query('
        select batches.feed, max(batches.batch_id), max_by(batches.chain_hash, batches.batch_id), max(voids.batch_id)
        from {0} as batches
        left join {0} as voids on batches.batch_id = voids.voids_batch_id
        group by batches.feed
        order by 2
    '.format(fincrime.landed_batches())).rows %}
        {% do position.last_batch.update({feed: batch_id | int, 'batches': batch_id | int}) %}
        {% do position.last_void.update({feed: void_id}) %}
        {% do position.update({'head': {'batch_id': batch_id | int, 'chain_hash': chain_hash}}) %}
    {% endfor %}
    {#- A row that comes back goes before rows that have been read already. Transactions have a log for that. -#}
    {% if graph.void_counts %}
        {% for feed, batch_id in run_query(
            'select feed, max(batch_id) from (' ~ fincrime.batches_after_voids(fincrime.landed_batches())
            ~ ") as listed where feed <> 'transactions' and (has_its_name or is_next) group by feed"
        ).rows %}
            {% do position.last_reload.update({feed: batch_id}) %}
        {% endfor %}
    {% endif %}
    {{ return(position) }}
{% endmacro %}


{% macro plan_node(plan, node_id) %}
    {% if node_id not in plan.nodes %}
        {% set entry = {'ancestors': {}, 'last_batch': 0, 'reach': 0, 'foresight': 0} %}
        {% if node_id.startswith('source.fincrime.') %}
            {% set table = graph.sources[node_id] %}
            {% do entry.update({'last_batch': plan.last_batch.get(table.name, 0)}) %}
            {% set parts = [
                fincrime.feed_definition(table.name),
                plan.last_void.get(table.name) | string,
                plan.last_reload.get(table.name) | string,
                0 if table.config.meta.get('tracked') else entry.last_batch
            ] %}
        {% elif graph.nodes.get(node_id, {}).resource_type in ('model', 'seed') %}
            {% set node = graph.nodes[node_id] %}
            {#- A user's model may read a var or any row, and dbt takes no checksum of a large seed. -#}
            {% set is_known = node.package_name == 'fincrime' if node.resource_type == 'model'
                else node.checksum.name != 'path' %}
            {% set parts = [
                plan.code if is_known else invocation_id,
                node.checksum.checksum, node.relation_name, node.config.materialized,
                node.config.get('column_types'), node.config.meta.get('restate_by'),
                node.config.meta.get('lookback_days'), node.config.meta.get('lookahead_days'),
                node.config.meta.get('per_account'),
                node.columns.values() | map(attribute='data_type') | list, node.columns | list
            ] %}
            {% set parents = node.depends_on.get('nodes', []) | sort %}
            {#- Any other model consults the manifests only about the batches of its own feeds. -#}
            {% for parent_id in parents
                if parent_id != 'source.fincrime.landing.batches' or node.name == 'stg_batches' %}
                {% set parent = fincrime.plan_node(plan, parent_id) %}
                {% do parts.append(parent.fingerprint) %}
                {% do entry.ancestors.update(parent.ancestors) %}
                {% if parent_id in graph.nodes and graph.nodes[parent_id].config.materialized != 'ephemeral' %}
                    {% do entry.ancestors.update({parent_id: true}) %}
                {% endif %}
                {% do entry.update({
                    'last_batch': [entry.last_batch, parent.last_batch] | max,
                    'reach': [entry.reach, parent.reach] | max,
                    'foresight': [entry.foresight, parent.foresight] | max
                }) %}
            {% endfor %}
            {% do entry.update({
                'reach': entry.reach + node.config.meta.get('lookback_days', 0),
                'foresight': entry.foresight + node.config.meta.get('lookahead_days', 0)
            }) %}
        {% else %}
            {#- Somebody else's source or snapshot can change at any time. -#}
            {% set parts = [invocation_id] %}
        {% endif %}
        {% do entry.update({'fingerprint': local_md5(tojson(parts, sort_keys=true))}) %}
        {% do plan.nodes.update({node_id: entry}) %}
    {% endif %}
    {{ return(plan.nodes[node_id]) }}
{% endmacro %}


{#- After a run: a node has caught up with landing/ only if everything above it has too. -#}
{% macro record_builds(results) %}
    {% set plan = graph.get('restatement') if execute else none %}
    {% if plan and not fincrime.is_partial_data() %}
        {% set current = fincrime.current_nodes(plan) %}
        {% set succeeded = results | selectattr('status', 'equalto', 'success')
            | map(attribute='node.unique_id') | select('in', plan.nodes) | list %}
        {% for node_id in current %}{% do plan.built.update({node_id: plan.head}) %}{% endfor %}
        {% for node_id in succeeded %}{% do current.update({node_id: true}) %}{% endfor %}
        {% for node_id in succeeded if not plan.nodes[node_id].ancestors | reject('in', current) | list %}
            {% do plan.built.update({node_id: plan.head}) %}
        {% endfor %}
        {% do fincrime.write_build_state(plan) %}
    {% endif %}
{% endmacro %}


{% macro current_nodes(plan) %}
    {% set current = {} %}
    {% for node_id, built in plan.built.items() if built.batch_id >= plan.nodes[node_id].last_batch %}
        {% do current.update({node_id: true}) %}
    {% endfor %}
    {{ return(current) }}
{% endmacro %}


{% macro write_build_state(plan) %}
    {% call statement('write_build_state', auto_begin=false) %}
        {{ fincrime.overwrite_state('build_state') }}
        select * from (
            values ('', '', cast(0 as bigint), '')
            {%- for node_id, built in plan.built.items() %},
                ('{{ node_id }}', '{{ plan.nodes[node_id].fingerprint }}', {{ built.batch_id }}, '{{ built.chain_hash }}')
            {%- endfor %}
        ) as state (node_id, fingerprint, batch_id, chain_hash)
        where node_id <> ''
    {% endcall %}
{% endmacro %}
