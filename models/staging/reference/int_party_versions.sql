{{ versions('parties', 'party_id', 'party_key') }}
