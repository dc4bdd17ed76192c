{{ staged_foundation('settings') }}
