{{ staged_feed('exchange_rates') }}
