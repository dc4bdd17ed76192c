{{ staged_versions('accounts', 'account_id') }}
