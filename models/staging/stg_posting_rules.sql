{{ staged_feed('posting_rules') }}
