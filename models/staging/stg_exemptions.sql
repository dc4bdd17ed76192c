{{ staged_feed('exemptions') }}
