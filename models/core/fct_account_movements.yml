models:
  - name: fct_account_movements
    description: >
      One row for each side of ours in a transaction whose funds moved. A reversal is a movement of its own, back
      the way that its original came.
    config:
      meta:
        clear_text: [transaction_id, side, account_id, other_account_id, other_party_id, currency_code,
          reporting_currency_code, transaction_type, channel]
    data_tests:
      - complete:
          arguments: {columns: [account_key, signed_amount]}
    columns:
      - {name: transaction_id, data_type: string, description: The transaction.}
      - {name: side, data_type: string, description: "DEBIT where the account paid, and CREDIT where it was paid."}
      - {name: account_id, data_type: string, description: Our account.}
      - {name: account_key, data_type: bigint, description: "Its version in dim_account at the time. A reversal has its original's."}
      - {name: other_account_id, data_type: string, description: The account on the other side. Null where that is not ours.}
      - {name: other_account_key, data_type: bigint, description: That account's version in dim_account.}
      - {name: other_party_id, data_type: string, description: "The party on the other side, where it is known."}
      - {name: other_counterparty_key, data_type: bigint, description: "The other side's account in `dim_counterparty`, where it is held elsewhere."}
      - {name: signed_amount, data_type: "decimal(23,8)", description: "The amount in `currency_code`: positive for a credit, and negative for a debit."}
      - {name: currency_code, data_type: string, description: The transaction's currency.}
      - {name: signed_reporting_amount, data_type: "decimal(23,2)", description: The same in the reporting currency. Null while no rate is known.}
      - {name: reporting_currency_code, data_type: string, description: "AUD or NZD, by the jurisdiction."}
      - {name: transaction_at, data_type: timestamp, description: When it was initiated (UTC).}
      - {name: business_date, data_type: date, description: The date of initiation in the transaction's own time zone.}
      - {name: transaction_type, data_type: string, description: The payment rail.}
      - {name: channel, data_type: string, description: Where it was initiated.}
      - {name: is_reversal, data_type: boolean, description: True where it undoes a transaction that was found.}
      - {name: row_id, data_type: bigint, description: The transaction's `row_id`.}
