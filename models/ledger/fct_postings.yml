models:
  - name: fct_postings
    description: >
      One row for each leg of each transaction whose funds moved. Legs of zero are left out.
    config:
      meta:
        clear_text: [transaction_id, bookkeeping_config, ledger_event, ledger_account, side,
          currency_code, account_id]
    data_tests:
      - complete:
          arguments: {columns: [transaction_id, ledger_account, side, amount, currency_code, posting_date]}
    columns:
      - {name: transaction_id, data_type: string, description: The source's identifier for the transaction.}
      - {name: leg_number, data_type: int, description: The leg's place in its definition.}
      - {name: posting_date, data_type: date, description: The transaction's business date.}
      - {name: bookkeeping_config, data_type: string, description: The bookkeeping configuration.}
      - {name: ledger_event, data_type: string, description: The name of the transaction definition.}
      - {name: ledger_account, data_type: string, description: The ledger account.}
      - {name: side, data_type: string, description: DEBIT or CREDIT.}
      - {name: amount, data_type: "decimal(23,8)", description: The amount posted. Always positive.}
      - {name: currency_code, data_type: string, description: The currency of the row's amounts.}
      - {name: account_id, data_type: string, description: "Our customer's account on this side of the transaction, if there is one."}
      - {name: definition_id, data_type: bigint, description: "The version in `transaction_definitions` that it was posted by."}
