models:
  - name: trial_balance
    description: >
      One row for each configuration, ledger account, currency and day on which those books moved.
    config:
      meta:
        clear_text: [bookkeeping_config, ledger_account, account_class, currency_code]
    data_tests:
      - grain:
          arguments: {columns: [bookkeeping_config, ledger_account, currency_code, posting_date], required: [bookkeeping_config, ledger_account, currency_code, posting_date]}
    columns:
      - {name: bookkeeping_config, data_type: string, description: The bookkeeping configuration.}
      - {name: ledger_account, data_type: string, description: The ledger account.}
      - {name: account_class, data_type: string, description: "ASSET, LIABILITY, EQUITY, REVENUE or EXPENSE."}
      - {name: currency_code, data_type: string, description: The currency of the row's amounts.}
      - {name: posting_date, data_type: date, description: The transaction's business date.}
      - {name: debit_amount, data_type: "decimal(30,8)", description: The day's debits.}
      - {name: credit_amount, data_type: "decimal(30,8)", description: The day's credits.}
      - {name: closing_balance, data_type: "decimal(30,8)", description: Debits less credits to date.}
