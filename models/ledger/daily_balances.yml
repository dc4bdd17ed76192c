models:
  - name: daily_balances
    description: >
      One row for each customer account, currency and day on which funds moved.
    config:
      meta:
        clear_text: [account_id, currency_code]
    data_tests:
      - complete:
          arguments: {columns: [account_id]}
    columns:
      - {name: account_id, data_type: string, description: The account.}
      - {name: currency_code, data_type: string, description: The currency of the row's amounts.}
      - {name: business_date, data_type: date, description: The day.}
      - {name: debit_amount, data_type: "decimal(30,8)", description: The day's debits.}
      - {name: credit_amount, data_type: "decimal(30,8)", description: The day's credits.}
      - {name: net_amount, data_type: "decimal(30,8)", description: Credits less debits.}
      - {name: cumulative_net_amount, data_type: "decimal(30,8)", description: Credits less debits since the records begin.}
      - {name: closing_balance, data_type: "decimal(30,8)", description: What the institution owes the customer at the day's end. Null unless a reported balance or the account's whole history gives the opening.}
