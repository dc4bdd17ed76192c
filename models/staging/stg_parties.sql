{{ staged_versions('parties', 'party_id') }}
