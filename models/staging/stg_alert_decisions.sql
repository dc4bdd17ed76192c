{{ staged_feed('alert_decisions') }}
