models:
  - name: dim_party
    description: >
      One row for each version of a person or company. The fact uses it as payer, payee and
      initiator.
    config:
      meta:
        pii: true
        clear_text: [party_id, party_type, country, risk_rating, sanctions_status, citizenship_country, id_type,
          id_country]
        clear_if_known: [state, pep_status]
        withheld: [birth_date]
    data_tests:
      - grain:
          arguments: {columns: [party_key], required: [party_key, party_id]}
      - periods_do_not_overlap:
          arguments: {subject: party_id}
    columns:
      - {name: party_key, data_type: bigint, description: The version's key. Negative for a placeholder.}
      - {name: party_id, data_type: string, description: The party.}
      - {name: party_type, data_type: string, description: "The legal form, such as PERSON, COMPANY or TRUST."}
      - {name: legal_name, data_type: string, description: The full name.}
      - {name: birth_date, data_type: date, description: Date of birth.}
      - {name: address_line, data_type: string, description: Street address.}
      - {name: suburb, data_type: string, description: Suburb or town.}
      - {name: state, data_type: string, description: State or region.}
      - {name: postcode, data_type: string, description: Postcode.}
      - {name: country, data_type: string, description: "Country, as an ISO 3166 code."}
      - {name: risk_rating, data_type: string, description: The assessed risk. Null means not assessed.}
      - {name: pep_status, data_type: string, description: Whether politically exposed.}
      - {name: sanctions_status, data_type: string, description: "The result of screening. Null means not stated, never clear."}
      - {name: abn, data_type: string, description: Australian Business Number.}
      - {name: acn, data_type: string, description: Australian Company Number.}
      - {name: phone, data_type: string, description: Phone number.}
      - {name: email, data_type: string, description: Email address.}
      - {name: occupation, data_type: string, description: Occupation or business activity.}
      - {name: citizenship_country, data_type: string, description: Country of citizenship.}
      - {name: id_type, data_type: string, description: The kind of identity document.}
      - {name: id_number, data_type: string, description: The document's number.}
      - {name: id_issuer, data_type: string, description: Who issued the document.}
      - {name: id_country, data_type: string, description: Where the document was issued.}
      - {name: valid_from, data_type: timestamp, description: The start of the period (UTC). 1900-01-01 means always.}
      - {name: valid_to, data_type: timestamp, description: "The end of the period, exclusive (UTC). 9999-12-31 means open."}
      - {name: is_current, data_type: boolean, description: True for the version in force at the latest load.}
      - {name: is_placeholder, data_type: boolean, description: "True for a stand-in, where a transaction used an id that no version describes."}
      - {name: birth_place, data_type: string, description: Town and country of birth.}
      - {name: is_express_trust, data_type: boolean, description: "For a trust, whether it is an express one."}
      - {name: trust_type, data_type: string, description: "For a trust, its kind."}
      - {name: is_assumed, data_type: boolean, description: True where it is taken to apply before `known_from`.}
      - {name: known_from, data_type: timestamp, description: The earliest time for which a source gave these details (UTC).}
      - {name: is_removed, data_type: boolean, description: "True once the source deleted it, or a snapshot left it out. Its details are the last known."}
