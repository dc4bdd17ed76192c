{{ versions('branches', 'branch_id', 'branch_key', also=['branch_zone']) }}
