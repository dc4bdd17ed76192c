models:
  - name: ifti
    description: >
      One row for each transaction that needs an international funds transfer instruction report,
      filed or not.
    config:
      meta:
        pii: true
        clear_text: [subject_id, transaction_id, reporting_currency_code, currency_code, direction, transaction_type, channel,
          status, customer_ids, account_id, branch_id, location_country, payer_id, payer_country, payee_id,
          payee_country, travel_rule_gaps, missing_details, report_hash]
        clear_if_known: [rate_source, location_state]
    data_tests:
      - grain:
          arguments: {columns: [transaction_id], required: [transaction_id, due_date, reporting_currency_code]}
    columns:
      - {name: transaction_id, data_type: string, description: The source's identifier for the transaction.}
      - {name: business_date, data_type: date, description: The date of initiation in the transaction's own time zone.}
      - {name: due_date, data_type: date, description: The last day for filing.}
      - {name: reporting_amount, data_type: "decimal(23,2)", description: The amount in the reporting currency. Null while no rate is known.}
      - {name: reporting_currency_code, data_type: string, description: "AUD or NZD, by the jurisdiction."}
      - {name: amount, data_type: "decimal(23,8)", description: "The value moved, in `currency_code`. Always positive."}
      - {name: currency_code, data_type: string, description: The currency of the row's amounts.}
      - {name: exchange_rate, data_type: "decimal(24,12)", description: "Reporting currency for one unit, to 12 decimals. Amounts use the unrounded rate. Null where nothing was converted."}
      - {name: rate_at, data_type: timestamp, description: "When the rate applied from (UTC). For a crossed rate, its older leg."}
      - {name: rate_source, data_type: string, description: Who published the rate.}
      - {name: direction, data_type: string, description: RECEIVED or PROVIDED for cash. INCOMING or OUTGOING for a transfer.}
      - {name: transaction_at, data_type: timestamp, description: When it was initiated (UTC).}
      - {name: transaction_type, data_type: string, description: The payment rail.}
      - {name: channel, data_type: string, description: Where it was initiated.}
      - {name: status, data_type: string, description: The transaction's state.}
      - {name: customer_ids, data_type: string, description: "The customers: the account's holders on the day."}
      - {name: customer_names, data_type: string, description: Their names on the day.}
      - {name: account_id, data_type: string, description: The customer's account.}
      - {name: account_number, data_type: string, description: The number that the customer knows.}
      - {name: bsb, data_type: string, description: The bank-state-branch number.}
      - {name: account_title, data_type: string, description: The account's title.}
      - {name: branch_id, data_type: string, description: The branch.}
      - {name: branch_name, data_type: string, description: The branch's name.}
      - {name: location_address_line, data_type: string, description: The branch's street address on the day.}
      - {name: location_suburb, data_type: string, description: Its suburb.}
      - {name: location_state, data_type: string, description: Its state.}
      - {name: location_postcode, data_type: string, description: Its postcode.}
      - {name: location_country, data_type: string, description: Its country.}
      - {name: instruction_date, data_type: date, description: The local date that starts the deadline.}
      - {name: payer_id, data_type: string, description: "The party who paid: as stated, else the debit account's primary holder."}
      - {name: payer_name, data_type: string, description: The payer's name.}
      - {name: payer_address, data_type: string, description: "The payer's address: as the transaction states it, else the party's."}
      - {name: payer_country, data_type: string, description: Where the payer's institution is.}
      - {name: payee_id, data_type: string, description: "The party who was paid: as stated, else the credit account's primary holder."}
      - {name: payee_name, data_type: string, description: The payee's name.}
      - {name: payee_country, data_type: string, description: Where the payee's institution is.}
      - {name: travel_rule_gaps, data_type: string, description: What the travel rule needs and the transfer lacks. Null when complete.}
      - {name: missing_details, data_type: string, description: What the regulator needs and we lack. Null when complete.}
      - {name: report_hash, data_type: string, description: "A hash of the facts reported. A filing keeps it, so that a later change shows."}
      - {name: retain_until, data_type: date, description: The record must be kept until this date. Nothing is deleted after it.}
      - {name: payer_account, data_type: string, description: The payer's account at their own institution.}
      - {name: payee_account, data_type: string, description: The payee's account at their own institution.}
      - {name: payer_bic, data_type: string, description: The BIC of the payer's institution.}
      - {name: payee_bic, data_type: string, description: The BIC of the payee's institution.}
      - {name: payee_address, data_type: string, description: The payee's address.}
      - {name: uetr, data_type: string, description: The unique reference that travels with a transfer.}
      - {name: payer_institution, data_type: string, description: "The payer's institution: our name, or else its BIC."}
      - {name: payee_institution, data_type: string, description: "The payee's institution: our name, or else its BIC."}
      - {name: original_amount, data_type: "decimal(23,8)", description: The amount before the source converted it.}
      - {name: original_currency_code, data_type: string, description: "The currency of `original_amount`."}
      - {name: subject_id, data_type: string, description: "What a filing calls it, as in coverage. Nearly always the transaction's id."}
