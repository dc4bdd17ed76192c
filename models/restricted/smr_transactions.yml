models:
  - name: smr_transactions
    description: >
      One row for each transaction that a suspicion names. Its details are null if it is not in the
      fact.
    data_tests:
      - grain:
          arguments: {columns: [suspicion_id, transaction_id], required: [suspicion_id, transaction_id]}
    columns:
      - {name: suspicion_id, data_type: string, description: The suspicion.}
      - {name: transaction_id, data_type: string, description: The source's identifier for the transaction.}
      - {name: business_date, data_type: date, description: The date of initiation in the transaction's own time zone.}
      - {name: transaction_type, data_type: string, description: The payment rail.}
      - {name: status, data_type: string, description: The transaction's state.}
      - {name: is_incoming, data_type: boolean, description: True where money came in from outside.}
      - {name: has_moved_funds, data_type: boolean, description: "True when SETTLED, or REVERSED within a linked pair."}
      - {name: amount, data_type: "decimal(23,8)", description: "The value moved, in `currency_code`. Always positive."}
      - {name: currency_code, data_type: string, description: The currency of the row's amounts.}
      - {name: reporting_amount, data_type: "decimal(23,2)", description: The amount in the reporting currency. Null while no rate is known.}
      - {name: reporting_cash_amount, data_type: "decimal(23,2)", description: The cash part in the reporting currency.}
      - {name: reporting_currency_code, data_type: string, description: "AUD or NZD, by the jurisdiction."}
