{{ staged_feed('reviews') }}
