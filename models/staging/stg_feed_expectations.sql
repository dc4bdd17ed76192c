{{ staged_feed('feed_expectations') }}
