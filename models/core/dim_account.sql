{{ with_placeholders(
    ref('int_account_versions'), 'account_id', 'account_key',
    roles={'debit_account_id': 'debit_account_key', 'credit_account_id': 'credit_account_key'},
    attributes=[
        'account_number', 'bsb', 'account_title', 'account_type', 'account_status', 'currency_code', 'product',
        'branch_id', 'opened_date', 'closed_date', 'overdraft_limit',
    ]
) }}
