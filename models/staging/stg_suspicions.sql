{{ staged_feed('suspicions') }}
