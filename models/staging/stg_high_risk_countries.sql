{{ staged_feed('high_risk_countries') }}
