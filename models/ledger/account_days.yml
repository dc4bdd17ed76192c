models:
  - name: account_days
    description: >
      One row for each open account on each day from the first of the data to the last, quiet days included. It is in
      the account's own currency, with a further row for any other in which a balance was reported.
    config:
      meta:
        clear_text: [account_id, currency_code]
    data_tests:
      - grain:
          name: grain_account_days_on_the_last_day
          arguments: {columns: [account_id, currency_code], required: [account_id, currency_code], last_of: business_date}
    columns:
      - {name: account_id, data_type: string, description: The account.}
      - {name: currency_code, data_type: string, description: The currency of the balance.}
      - {name: business_date, data_type: date, description: The day.}
      - {name: closing_balance, data_type: "decimal(30,8)", description: "What the institution owes the customer at the day's end. Null until a balance is reported, unless the account's whole history is loaded."}
