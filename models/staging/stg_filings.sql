{{ staged_feed('filings') }}
