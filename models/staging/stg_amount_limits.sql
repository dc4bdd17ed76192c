{{ staged_feed('amount_limits') }}
