{{ with_placeholders(
    ref('int_party_versions'), 'party_id', 'party_key',
    roles={'payer_id': 'payer_key', 'payee_id': 'payee_key', 'initiator_id': 'initiator_key'},
    attributes=[
        'party_type', 'legal_name', 'birth_date', 'address_line', 'suburb', 'state', 'postcode', 'country',
        'risk_rating', 'pep_status', 'sanctions_status', 'abn', 'acn', 'phone', 'email', 'occupation',
        'citizenship_country', 'id_type', 'id_number', 'id_issuer', 'id_country', 'birth_place', 'is_express_trust',
        'trust_type',
    ]
) }}
