sources:
  - name: landing
    schema: "{{ env_var('FINCRIME_SPARK_PREFIX', '') if target.type == 'spark' else '' }}landing"
    tables:
      - name: accounts
        description: A version of one of our accounts.
        config:
          meta: {kind: reference, tracked: true, carries_over: true, described_by: account_type, key: [account_id, valid_from], required: [account_id]}
        columns:
          - {name: account_id, data_type: text, description: The source's identifier.}
          - &valid_from {name: valid_from, data_type: time, description: "When this version starts. If empty, it starts at `changed_at`, else on its snapshot's date, else when loaded."}
          - {name: account_number, data_type: text, description: The number that the customer knows. Reports fall back to `account_id`.}
          - {name: account_type, data_type: code, description: The kind of account.}
          - {name: account_status, data_type: code, description: Its state.}
          - {name: currency_code, data_type: currency, description: The currency it is kept in.}
          - {name: product, data_type: word, description: "The product, for `amount_limits`."}
          - {name: branch_id, data_type: text, description: The home branch.}
          - {name: opened_date, data_type: date, description: When it was opened.}
          - {name: closed_date, data_type: date, description: When it was closed.}
          - {name: overdraft_limit, data_type: amount, description: How far below zero it may go.}
          - {name: account_title, data_type: text, description: "The title for reports, when not the holders' names."}
          - {name: bsb, data_type: text, description: The bank-state-branch number.}
          - &is_deleted {name: is_deleted, data_type: boolean, description: True where the source deleted it. A change-capture file's operation fills this.}
          - &changed_at {name: changed_at, data_type: time, description: When the source made the change. A change-capture file's commit time fills this.}

      - name: parties
        description: A version of a person or organisation.
        config:
          meta: {kind: reference, tracked: true, carries_over: true, described_by: legal_name, key: [party_id, valid_from], required: [party_id]}
        columns:
          - {name: party_id, data_type: text, description: The source's identifier.}
          - *valid_from
          - {name: party_type, data_type: code, description: The legal form.}
          - {name: legal_name, data_type: text, description: The full name.}
          - {name: birth_date, data_type: date, description: Date of birth.}
          - &address_line {name: address_line, data_type: text, description: Street address.}
          - &suburb {name: suburb, data_type: text, description: Suburb or town.}
          - &state {name: state, data_type: state, description: State or region.}
          - &postcode {name: postcode, data_type: text, description: Postcode.}
          - &country {name: country, data_type: country, description: Country of the address.}
          - {name: risk_rating, data_type: code, description: The assessed risk.}
          - {name: pep_status, data_type: word, description: Whether politically exposed.}
          - {name: sanctions_status, data_type: code, description: The result of screening.}
          - {name: abn, data_type: text, description: Australian Business Number.}
          - {name: acn, data_type: text, description: Australian Company Number.}
          - {name: phone, data_type: text, description: Phone number.}
          - {name: email, data_type: text, description: Email address.}
          - {name: occupation, data_type: text, description: Occupation or business activity.}
          - {name: citizenship_country, data_type: country, description: Country of citizenship.}
          - {name: id_type, data_type: code, description: The kind of identity document sighted.}
          - {name: id_number, data_type: text, description: The document's number.}
          - {name: id_issuer, data_type: text, description: Who issued the document.}
          - {name: id_country, data_type: country, description: Where it was issued.}
          - {name: birth_place, data_type: text, description: "Town and country of birth, for the travel rule."}
          - {name: is_express_trust, data_type: boolean, description: "For a trust. Defaults to the `trusts_are_express` setting."}
          - {name: trust_type, data_type: text, description: "For a trust, such as discretionary or unit."}
          - *is_deleted
          - *changed_at

      - name: account_holders
        description: A party's holding of an account. Send the row again with `valid_to` to end it.
        config:
          meta: {kind: reference, tracked: true, carries_over: true, key: [account_id, party_id, valid_from], required: [account_id, party_id]}
        columns:
          - {name: account_id, data_type: text, description: The account.}
          - {name: party_id, data_type: text, description: The holder.}
          - {name: holder_type, data_type: word, description: "PRIMARY or OWNER marks the primary holder. A SIGNATORY, AGENT, ATTORNEY or DISPONENT can sign, and is no holder."}
          - {name: valid_from, data_type: time, description: "When the holding starts. Empty means always, or with `valid_to`, the holding then in force."}
          - {name: valid_to, data_type: time, description: "When it ends, exclusive."}
          - {name: is_signatory, data_type: boolean, description: Whether the holder can sign. Defaults to true.}
          - *is_deleted
          - *changed_at

      - name: branches
        description: A version of a branch or machine site.
        config:
          meta: {kind: reference, tracked: true, carries_over: true, described_by: branch_name, key: [branch_id, valid_from], required: [branch_id]}
        columns:
          - {name: branch_id, data_type: text, description: The source's identifier.}
          - *valid_from
          - {name: branch_name, data_type: text, description: Its name.}
          - *address_line
          - *suburb
          - *state
          - *postcode
          - *country
          - {name: time_zone, data_type: zone, description: "Its time zone. Defaults to its Australian state's, else the institution's."}
          - *is_deleted
          - *changed_at

      - name: exchange_rates
        description: A published rate. One unit of base buys `rate` of quote.
        config:
          meta:
            kind: reference
            tracked: true
            key: [base_currency_code, quote_currency_code, rate_at]
            required: [base_currency_code, quote_currency_code, rate, rate_at]
        columns:
          - {name: base_currency_code, data_type: currency, description: The currency priced.}
          - {name: quote_currency_code, data_type: currency, description: The currency it is priced in.}
          - {name: rate, data_type: rate, description: The price.}
          - {name: rate_at, data_type: time, description: When it applies from. A bare date applies from the start of that business date.}
          - {name: rate_source, data_type: text, description: Who published it.}
