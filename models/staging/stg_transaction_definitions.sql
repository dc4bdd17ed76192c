{{ staged_feed('transaction_definitions') }}
