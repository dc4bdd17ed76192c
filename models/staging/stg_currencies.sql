{{ staged_foundation('currencies') }}
