{{ staged_feed('scorecard') }}
