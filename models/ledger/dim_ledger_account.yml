models:
  - name: dim_ledger_account
    description: >
      One row for each account in each configuration's chart.
    config:
      meta:
        clear_text: [bookkeeping_config, ledger_account, account_class]
    data_tests:
      - grain:
          arguments: {columns: [bookkeeping_config, ledger_account], required: [bookkeeping_config, ledger_account]}
    columns:
      - {name: bookkeeping_config, data_type: string, description: The bookkeeping configuration.}
      - {name: ledger_account, data_type: string, description: The ledger account.}
      - {name: account_class, data_type: string, description: "ASSET, LIABILITY, EQUITY, REVENUE or EXPENSE."}
