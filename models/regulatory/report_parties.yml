models:
  - name: report_parties
    description: >
      One row for each party in each role on each report, as they stood on the day.
    config:
      meta:
        pii: true
        clear_text: [report_type, transaction_id, role, party_id, party_type, country, citizenship_country, id_type,
          id_country, subject_id, business_structure, id_type_code, represented_party_id]
        clear_if_known: [state]
        withheld: [birth_date]
    data_tests:
      - grain:
          arguments: {columns: [report_type, subject_id, role, party_id], required: [report_type, transaction_id, role]}
    columns:
      - {name: report_type, data_type: string, description: "TTR, IFTI or PTR."}
      - {name: transaction_id, data_type: string, description: The source's identifier for the transaction.}
      - {name: business_date, data_type: date, description: The date of initiation in the transaction's own time zone.}
      - {name: role, data_type: string, description: "CUSTOMER, CONDUCTOR or RECIPIENT for cash, and CUSTOMER, PAYER or PAYEE for a transfer."}
      - {name: party_id, data_type: string, description: The party.}
      - {name: party_type, data_type: string, description: "The legal form, such as PERSON, COMPANY or TRUST."}
      - {name: legal_name, data_type: string, description: The full name.}
      - {name: birth_date, data_type: date, description: Date of birth.}
      - {name: address_line, data_type: string, description: Street address.}
      - {name: suburb, data_type: string, description: Suburb or town.}
      - {name: state, data_type: string, description: State or region.}
      - {name: postcode, data_type: string, description: Postcode.}
      - {name: country, data_type: string, description: "Country, as an ISO 3166 code."}
      - {name: has_street_address, data_type: boolean, description: True where the address is complete and not a PO box.}
      - {name: is_signatory, data_type: boolean, description: Whether the party can sign on the account.}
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
      - {name: subject_id, data_type: string, description: "The report, as in obligations. It differs from `transaction_id` only for a second PTR."}
      - {name: birth_place, data_type: string, description: Town and country of birth.}
      - {name: is_individual, data_type: boolean, description: False for an organisation.}
      - {name: is_sole_trader, data_type: boolean, description: "True for a sole trader, or any individual with an ABN."}
      - {name: business_structure, data_type: string, description: "The forms' code for an organisation's structure, where it is known."}
      - {name: is_express_trust, data_type: boolean, description: "For a trust, whether it is reported as an express one."}
      - {name: trust_type, data_type: string, description: "For a trust, its kind."}
      - {name: id_type_code, data_type: string, description: The forms' code for the identity document.}
      - {name: is_conductor, data_type: boolean, description: True for an individual who is reported as having conducted the transaction.}
      - {name: authority, data_type: string, description: What lets a conductor act for the customer. Null if nothing does.}
      - {name: represented_party_id, data_type: string, description: The organisation that a conductor acts for.}
      - {name: is_recipient, data_type: boolean, description: True for whoever got the money.}
