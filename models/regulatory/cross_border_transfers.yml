models:
  - name: cross_border_transfers
    description: >
      One row for each transfer that entered or left the country, whether or not it owes a report.
    config:
      meta:
        clear_text: [transaction_id, direction, payer_country, payee_country, reporting_currency_code]
    data_tests:
      - grain:
          arguments: {columns: [transaction_id], required: [transaction_id]}
    columns:
      - {name: transaction_id, data_type: string, description: The transaction.}
      - {name: business_date, data_type: date, description: The date of initiation in the transaction's own time zone.}
      - {name: direction, data_type: string, description: INCOMING or OUTGOING. Null where neither side's country is known.}
      - {name: payer_country, data_type: string, description: Where the payer's institution is.}
      - {name: payee_country, data_type: string, description: Where the payee's institution is.}
      - {name: net_reporting_amount, data_type: "decimal(23,2)", description: "What moved and was not returned, as in the fact."}
      - {name: reporting_currency_code, data_type: string, description: "AUD or NZD, by the jurisdiction."}
