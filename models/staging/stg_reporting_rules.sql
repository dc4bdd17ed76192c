{{ staged_feed('reporting_rules') }}
