{{ staged_versions('branches', 'branch_id') }}
