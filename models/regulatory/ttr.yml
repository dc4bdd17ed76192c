models:
  - name: ttr
    description: >
      One row for each transaction that needs a threshold transaction report, filed or not.
    config:
      meta:
        pii: true
        clear_text: [subject_id, transaction_id, reporting_currency_code, currency_code, direction, transaction_type, channel,
          status, customer_ids, account_id, branch_id, location_country, conductor_id, ttr_account_type,
          designated_service, missing_details, report_hash, notes_currency_code, rest_description,
          other_side_description, conduct_method]
        clear_if_known: [rate_source, location_state]
    data_tests:
      - grain:
          arguments: {columns: [transaction_id], required: [transaction_id, due_date, reporting_currency_code, reporting_amount]}
    columns:
      - {name: transaction_id, data_type: string, description: The source's identifier for the transaction.}
      - {name: business_date, data_type: date, description: The date of initiation in the transaction's own time zone.}
      - {name: due_date, data_type: date, description: The last day for filing.}
      - {name: reporting_amount, data_type: "decimal(23,2)", description: The cash part in AUD.}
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
      - {name: cash_amount, data_type: "decimal(23,8)", description: "The part in notes and coins, in `currency_code`. Null where the transaction is not cash."}
      - {name: conductor_id, data_type: string, description: The person stated to have handed over or taken the cash.}
      - {name: conductor_name, data_type: string, description: That person's name. Null where the source named nobody.}
      - {name: local_time, data_type: timestamp, description: "When it was initiated, on the local clock. Null for a bare date."}
      - {name: reporting_total_amount, data_type: "decimal(23,2)", description: "The whole transaction, cash or not, in the reporting currency."}
      - {name: ttr_account_type, data_type: string, description: The TTR form's code for the account.}
      - {name: designated_service, data_type: string, description: AUSTRAC's code for the service provided.}
      - {name: missing_details, data_type: string, description: What the regulator needs and we lack. Null when complete.}
      - {name: report_hash, data_type: string, description: "A hash of the facts reported. A filing keeps it, so that a later change shows."}
      - {name: retain_until, data_type: date, description: The record must be kept until this date. Nothing is deleted after it.}
      - {name: notes_amount, data_type: "decimal(23,8)", description: "The notes and coins themselves, in `notes_currency_code`."}
      - {name: notes_currency_code, data_type: string, description: Their currency.}
      - {name: notes_rate, data_type: "decimal(24,12)", description: AUD for one unit of it. Null for Australian cash.}
      - {name: is_exchange, data_type: boolean, description: "True where foreign notes were changed for Australian ones, or the reverse."}
      - {name: rest_description, data_type: string, description: "What the part that was not cash was, on the cash's side."}
      - {name: other_side_description, data_type: string, description: "What went the other way, where that was not cash."}
      - {name: conduct_method, data_type: string, description: The form's code for a deposit where nobody was seen.}
      - {name: conduct_description, data_type: string, description: "How it was conducted, where the report names no individual."}
      - {name: other_provider_name, data_type: string, description: Another provider of the service.}
      - {name: subject_id, data_type: string, description: "What a filing calls it, as in coverage. Nearly always the transaction's id."}
