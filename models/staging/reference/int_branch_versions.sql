{{ versions('branches', 'branch_id', 'branch_key') }}
