-- The models' governance metadata, kept in the warehouse so that `fincrime publish` obeys what was built.
{% set models = graph.nodes.values() | selectattr('resource_type', 'equalto', 'model') if execute else [] %}

select * from (
    values
    {% for node in models if node.config.meta.get('roles') %}
        (
            {{ text_literal(node.schema[schema_of('') | length:]) }},
            {{ text_literal(node.alias) }},
            {{ text_literal(node.config.meta.roles | join(' ')) }},
            {{ text_literal(node.config.meta.get('clear_text', []) | join(' ')) }},
            {{ text_literal(node.config.meta.get('clear_if_known', []) | join(' ')) }},
            {{ text_literal(node.config.meta.get('withheld', []) | join(' ')) }},
            {{ text_literal(node.config.meta.get('restricted_rows', '')) }}
        ),
    {% endfor %}
    ('', '', '', '', '', '', '')
) as access (schema_name, table_name, roles, clear_text, clear_if_known, withheld, restricted_rows)
where table_name <> ''
