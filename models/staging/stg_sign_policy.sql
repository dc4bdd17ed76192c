{{ staged_feed('sign_policy') }}
