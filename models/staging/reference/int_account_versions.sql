{{ versions('accounts', 'account_id', 'account_key') }}
