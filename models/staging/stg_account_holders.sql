{{ staged_feed('account_holders') }}
