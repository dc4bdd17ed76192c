{{ staged_feed('ledger_accounts') }}
