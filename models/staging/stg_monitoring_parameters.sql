{{ staged_feed('monitoring_parameters') }}
