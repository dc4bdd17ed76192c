{{ with_placeholders(
    ref('int_branch_versions'), 'branch_id', 'branch_key',
    roles={'branch_id': 'branch_key'},
    attributes=['branch_name', 'address_line', 'suburb', 'state', 'postcode', 'country', 'time_zone']
) }}
