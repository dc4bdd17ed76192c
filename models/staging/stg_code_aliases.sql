{{ staged_foundation('code_aliases') }}
