{{ staged_feed('watchlist') }}
