{{ staged_feed('balances') }}
