models:
  - name: attempts
    description: >
      One row for each transaction, completed or not, with the columns that monitoring rules read.
    config:
      meta:
        pii: true
        clear_text: [transaction_id, transaction_type, channel, status, reporting_currency_code, cash_direction,
          debit_account_id, credit_account_id, payer_id, payee_id, initiator_id, conductor_id, payer_country,
          payee_country, branch_id]
    data_tests:
      - complete:
          arguments: {columns: [is_live]}
    columns:
      - {name: transaction_id, data_type: string, description: The source's identifier for the transaction.}
      - {name: transaction_at, data_type: timestamp, description: When it was initiated (UTC).}
      - {name: business_date, data_type: date, description: The date of initiation in the transaction's own time zone.}
      - {name: settlement_date, data_type: date, description: The date of settlement in that zone.}
      - {name: transaction_type, data_type: string, description: The payment rail.}
      - {name: channel, data_type: string, description: Where it was initiated.}
      - {name: status, data_type: string, description: The transaction's state.}
      - {name: is_live, data_type: boolean, description: "False for a failed or cancelled attempt, and for a reversal."}
      - {name: is_reversal, data_type: boolean, description: True where that transaction was found.}
      - {name: is_reversed_unlinked, data_type: boolean, description: True where it is REVERSED and in no linked pair.}
      - {name: reporting_amount, data_type: "decimal(23,2)", description: The amount in the reporting currency. Null while no rate is known.}
      - {name: reporting_cash_amount, data_type: "decimal(23,2)", description: The cash part in the reporting currency.}
      - {name: reporting_currency_code, data_type: string, description: "AUD or NZD, by the jurisdiction."}
      - {name: cash_direction, data_type: string, description: RECEIVED or PROVIDED by the institution.}
      - {name: debit_account_id, data_type: string, description: Our account that paid. Null for the external side.}
      - {name: credit_account_id, data_type: string, description: Our account that was paid. Null for the external side.}
      - {name: debit_account_key, data_type: bigint, description: The debit account's version in dim_account at the time.}
      - {name: credit_account_key, data_type: bigint, description: The credit account's version in dim_account at the time.}
      - {name: payer_id, data_type: string, description: "The party who paid: as stated, else the debit account's primary holder."}
      - {name: payee_id, data_type: string, description: "The party who was paid: as stated, else the credit account's primary holder."}
      - {name: initiator_id, data_type: string, description: The agent who instructed it.}
      - {name: payer_key, data_type: bigint, description: The payer's version in dim_party at the time.}
      - {name: payee_key, data_type: bigint, description: The payee's version in dim_party at the time.}
      - {name: initiator_key, data_type: bigint, description: The initiator's version in dim_party at the time.}
      - {name: payer_name, data_type: string, description: "The payer's name, where the transaction states one."}
      - {name: payee_name, data_type: string, description: "The payee's name, where the transaction states one."}
      - {name: conductor_id, data_type: string, description: "The stated conductor, else the stated party on the cash side. A card's merchant is never taken for one."}
      - {name: payer_country, data_type: string, description: Where the payer's institution is.}
      - {name: payee_country, data_type: string, description: Where the payee's institution is.}
      - {name: branch_id, data_type: string, description: The branch.}
      - {name: payer_counterparty_key, data_type: bigint, description: "The payer's account in `dim_counterparty`, where it is held elsewhere."}
      - {name: payee_counterparty_key, data_type: bigint, description: "The payee's account in `dim_counterparty`, where it is held elsewhere."}
