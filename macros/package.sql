{#- What lets fincrime be a guest in somebody else's project. -#}

{#-
    dbt looks for a name in the root project first, so a user's own `dim_date` would take the place of ours.
    A package's macros come first in its own nodes, so there this is `ref`. It changes nobody else's.
-#}
{% macro ref(name) %}
    {{ return(builtins.ref('fincrime', name)) }}
{% endmacro %}


{#-
    A generic test sees only the macros that it names, and dbt gives it its model by the bare name. Each of ours
    calls this, which brings our `ref` into sight. dbt's own generic tests cannot, so our YAML uses none of them.
-#}
{% macro with_our_ref() %}
    {% if false %}{% do fincrime.ref('') %}{% endif %}
{% endmacro %}


{#- Whether this command selects any of our nodes, or one that reads them. If not, our hooks do nothing. -#}
{% macro is_involved() %}
    {% if execute and 'is_involved' not in graph %}
        {% set reached = {} %}
        {% for node_id in selected_resources %}{% do fincrime.add_with_ancestors(reached, node_id) %}{% endfor %}
        {% do graph.update({'is_involved': fincrime.ours(reached) | length > 0}) %}
    {% endif %}
    {{ return(execute and graph.is_involved) }}
{% endmacro %}


{% macro ours(node_ids, kinds=none) %}
    {% set found = [] %}
    {% for node_id in node_ids %}
        {% set kind, package = node_id.split('.')[:2] %}
        {% if package == 'fincrime' and (kinds is none or kind in kinds) %}{% do found.append(node_id) %}{% endif %}
    {% endfor %}
    {{ return(found) }}
{% endmacro %}


{% macro add_with_ancestors(found, node_id) %}
    {% do found.update({node_id: true}) %}
    {% for parent in graph.nodes.get(node_id, {}).get('depends_on', {}).get('nodes', []) if parent not in found %}
        {% do fincrime.add_with_ancestors(found, parent) %}
    {% endfor %}
{% endmacro %}


{#- `source` takes no package's name, so this is the one clash that the root project must settle. -#}
{% macro require_our_sources() %}
    {% for node_id in fincrime.ours(selected_resources, ['model']) %}
        {% for parent in graph.nodes[node_id].depends_on.nodes
            if parent in graph.sources and not parent.startswith('source.fincrime.') %}
            {% do exceptions.raise_not_implemented(
                "Your source " ~ parent.split('.', 2)[2] ~ " hides fincrime's. Add "
                ~ "`require_ref_searches_node_package_before_root: true` to your project's flags."
            ) %}
        {% endfor %}
    {% endfor %}
{% endmacro %}
