sources:
  - name: landing
    schema: "{{ env_var('FINCRIME_SPARK_PREFIX', '') if target.type == 'spark' else '' }}landing"
    tables:
      - name: settings
        description: A setting of the reporting entity.
        config:
          meta: {kind: configuration, key: [name, effective_from], required: [name, value]}
        columns:
          - {name: name, data_type: word, description: The setting.}
          - {name: value, data_type: text, description: Its value.}
          - {name: effective_from, data_type: date, description: "The first business date that it judges, for a dated setting. Empty means always."}

      - name: amount_limits
        description: A limit on amounts in one currency. The most specific one that fits applies. None ship.
        config:
          meta:
            kind: configuration
            key: [limit_type, currency_code, risk_rating, product, party_id, effective_from]
            required: [limit_type, currency_code, amount]
        columns:
          - {name: limit_type, data_type: code, description: The kind of limit.}
          - {name: currency_code, data_type: currency, description: The transactions that it covers.}
          - {name: amount, data_type: amount, description: "The limit, inclusive."}
          - {name: risk_rating, data_type: code, description: Only for customers with this rating.}
          - {name: product, data_type: word, description: Only for accounts with this product.}
          - {name: party_id, data_type: text, description: Only for this customer.}
          - &effective_from {name: effective_from, data_type: time, description: When it comes into force. Empty means always.}

      - name: sign_policy
        description: The sign allowed for a purpose. Any other purpose must be positive.
        config:
          meta: {kind: configuration, key: [purpose, effective_from], required: [purpose, allowed_sign]}
        columns:
          - {name: purpose, data_type: word, description: The purpose.}
          - {name: allowed_sign, data_type: code, description: The sign that its amounts may have.}
          - *effective_from

      - name: rule_policy
        description: The severity of `above_maximum`, `below_minimum` or `provenance_missing`.
        config:
          meta: {kind: configuration, key: [rule_code, effective_from], required: [rule_code, severity]}
        columns:
          - {name: rule_code, data_type: word, description: The rule.}
          - {name: severity, data_type: code, description: Its severity.}
          - *effective_from

      - name: code_aliases
        description: Your word for one of our codes. Loading one releases the rows that waited for it.
        config:
          meta: {kind: configuration, key: [dimension, source_code], required: [dimension, source_code, code]}
        columns:
          - {name: dimension, data_type: word, description: The column's name.}
          - {name: source_code, data_type: text, description: The value in your files.}
          - {name: code, data_type: text, description: Our code.}

      - name: exemptions
        description: A legal exemption from reporting a party's transactions. None ship.
        config:
          meta:
            kind: configuration
            key: [party_id, report_type, valid_from]
            required: [party_id, report_type, legal_basis, approved_by, valid_from]
        columns:
          - {name: party_id, data_type: text, description: The exempt customer.}
          - {name: report_type, data_type: code, description: "TTR, IFTI or PTR."}
          - {name: legal_basis, data_type: text, description: The provision that grants it.}
          - {name: approved_by, data_type: text, description: Who approved it.}
          - {name: valid_from, data_type: time, description: When it starts.}
          - {name: valid_to, data_type: time, description: "When it ends, exclusive."}

      - name: reporting_rules
        description: A threshold and deadline, for when the law changes before this product does.
        config:
          meta:
            kind: configuration
            key: [duty, effective_from]
            required: [duty, threshold, business_days, effective_from]
        columns:
          - {name: duty, data_type: code, description: The duty.}
          - {name: threshold, data_type: number, description: "The least reportable amount, in the reporting currency."}
          - {name: business_days, data_type: integer, description: Business days allowed.}
          - {name: effective_from, data_type: date, description: The first business date that it covers.}

      - name: currencies
        description: An agreed asset outside ISO 4217, or a minor unit for an ISO code that has none.
        config:
          meta: {kind: configuration, key: [currency_code], required: [currency_code, minor_unit]}
        columns:
          - {name: currency_code, data_type: word, description: Its code.}
          - {name: minor_unit, data_type: integer, description: "Decimal places, up to 8."}
          - {name: currency_name, data_type: text, description: Its name.}

      - name: ledger_accounts
        description: An account in a bookkeeping configuration's chart.
        config:
          meta:
            kind: configuration
            key: [bookkeeping_config, ledger_account]
            required: [bookkeeping_config, ledger_account, account_class]
        columns:
          - &bookkeeping_config {name: bookkeeping_config, data_type: word, description: The configuration.}
          - {name: ledger_account, data_type: word, description: The account.}
          - {name: account_class, data_type: code, description: Its class.}

      - name: transaction_definitions
        description: A definition that must have posting rules. Optional, since rules alone also make a definition.
        config:
          meta:
            kind: configuration
            key: [bookkeeping_config, ledger_event, effective_from]
            required: [bookkeeping_config, ledger_event]
        columns:
          - *bookkeeping_config
          - &ledger_event {name: ledger_event, data_type: word, description: The definition's name.}
          - *effective_from

      - name: posting_rules
        description: A leg of a definition. A file's legs replace the whole definition with that name and start.
        config:
          meta:
            kind: configuration
            key: [bookkeeping_config, ledger_event, effective_from, ledger_account, side, amount_basis]
            required: [bookkeeping_config, ledger_event, ledger_account, side]
        columns:
          - *bookkeeping_config
          - *ledger_event
          - {name: ledger_account, data_type: word, description: The account posted to.}
          - {name: side, data_type: code, description: The side posted.}
          - {name: amount_basis, data_type: code, description: The part of the transaction posted. Defaults to AMOUNT.}
          - {name: external_account, data_type: word, description: The account posted to instead when this side of the transaction is not one of our accounts.}
          - *effective_from

      - name: monitoring_parameters
        description: A monitoring rule's parameter. The most specific one that fits applies.
        config:
          meta:
            kind: configuration
            key: [rule_code, parameter, transaction_type, channel, effective_from]
            required: [rule_code, parameter, value]
        columns:
          - {name: rule_code, data_type: word, description: The rule.}
          - {name: parameter, data_type: word, description: The parameter.}
          - {name: value, data_type: number, description: Its value.}
          - {name: effective_from, data_type: date, description: The first business date that it covers. Empty means always.}
          - {name: transaction_type, data_type: code, description: Only for this type.}
          - {name: channel, data_type: code, description: Only for this channel.}

      - name: high_risk_countries
        description: A country that you treat as high risk. None ship.
        config:
          meta: {kind: configuration, key: [country, valid_from], required: [country]}
        columns:
          - {name: country, data_type: country, description: The country.}
          - {name: valid_from, data_type: date, description: When it was listed. Empty means always.}
          - {name: valid_to, data_type: date, description: "When it was removed, exclusive."}

      - name: scorecard
        description: A step of a table of points, as `fincrime train` writes it. A file replaces the whole table with its start.
        config:
          meta: {kind: configuration, replaces: true, key: [feature, from_value, effective_from], required: [feature, points]}
        columns:
          - {name: feature, data_type: code, description: "A column of `monitoring.transaction_features`, or BASE."}
          - {name: from_value, data_type: number, description: "The step applies from this value up to the next step's. Empty means from the lowest."}
          - {name: points, data_type: number, description: "Its points, which may be negative. Each 10 multiply the odds by 2.7."}
          - {name: effective_from, data_type: date, description: The first business date that it scores. Empty means always.}
          - {name: note, data_type: text, description: What the step means. Nothing reads it.}
