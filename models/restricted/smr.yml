models:
  - name: smr
    description: >
      One row for each suspicion, with its deadline and its subject as they stood when it was
      formed.
    data_tests:
      - grain:
          arguments: {columns: [suspicion_id], required: [suspicion_id, due_at]}
    columns:
      - {name: suspicion_id, data_type: string, description: The suspicion.}
      - {name: party_id, data_type: string, description: The party suspected. Null for someone who was not identified.}
      - {name: formed_at, data_type: timestamp, description: When it was formed (UTC).}
      - {name: formed_date, data_type: date, description: The local date on which it was formed.}
      - {name: due_at, data_type: timestamp, description: The last moment for filing (UTC).}
      - {name: filed_at, data_type: timestamp, description: When it was first filed (UTC).}
      - {name: receipt, data_type: string, description: The regulator's latest receipt.}
      - {name: needs_amendment, data_type: boolean, description: True where what was filed no longer stands.}
      - {name: offence, data_type: string, description: The kind of offence.}
      - {name: reason, data_type: string, description: "AUSTRAC's reason codes, or a short text."}
      - {name: grounds, data_type: string, description: The grounds for suspicion.}
      - {name: designated_services, data_type: string, description: "The form's service codes, space separated."}
      - {name: branch_id, data_type: string, description: The branch.}
      - {name: reporting_branch_name, data_type: string, description: "The reporting branch, else the institution."}
      - {name: party_type, data_type: string, description: "The legal form, such as PERSON, COMPANY or TRUST."}
      - {name: legal_name, data_type: string, description: The full name.}
      - {name: birth_date, data_type: date, description: Date of birth.}
      - {name: address_line, data_type: string, description: Street address.}
      - {name: suburb, data_type: string, description: Suburb or town.}
      - {name: state, data_type: string, description: State or region.}
      - {name: postcode, data_type: string, description: Postcode.}
      - {name: country_name, data_type: string, description: The country of the address.}
      - {name: abn, data_type: string, description: Australian Business Number.}
      - {name: acn, data_type: string, description: Australian Company Number.}
      - {name: phone, data_type: string, description: Phone number.}
      - {name: email, data_type: string, description: Email address.}
      - {name: occupation, data_type: string, description: Occupation or business activity.}
      - {name: transaction_count, data_type: bigint, description: How many transactions it rests on.}
      - {name: reporting_amount, data_type: "decimal(23,2)", description: The total of its transactions. Null if one cannot be valued.}
      - {name: reporting_currency_code, data_type: string, description: "AUD or NZD, by the jurisdiction."}
      - {name: missing_details, data_type: string, description: What the regulator needs and we lack. Null when complete.}
      - {name: report_hash, data_type: string, description: "A hash of the facts reported. A filing keeps it, so that a later change shows."}
      - {name: retain_until, data_type: date, description: The record must be kept until this date. Nothing is deleted after it.}
      - {name: reason_codes, data_type: string, description: "The form's reason codes, space separated. Null where the reason is in words."}
      - {name: person_description, data_type: string, description: Describes someone who was not identified.}
      - {name: business_structure, data_type: string, description: "The form's code for an organisation's structure, where it is known."}
      - {name: citizenship_country_name, data_type: string, description: Country of citizenship.}
      - {name: id_type_code, data_type: string, description: The form's code for the identity document.}
      - {name: id_number, data_type: string, description: The document's number.}
      - {name: id_issuer, data_type: string, description: Who issued the document.}
      - {name: id_country_name, data_type: string, description: Where it was issued.}
