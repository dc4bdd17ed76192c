models:
  - name: unreconciled_activity
    description: >
      One row for each balance, day and currency with activity that no reported balance covers.
    config:
      meta:
        clear_text: [balance_id, currency_code, reason]
    data_tests:
      - grain:
          arguments: {columns: [balance_id, activity_date, currency_code], required: [balance_id, activity_date, currency_code]}
    columns:
      - {name: balance_id, data_type: string, description: The balance reported on.}
      - {name: activity_date, data_type: date, description: The day of the activity.}
      - {name: currency_code, data_type: string, description: The currency of the row's amounts.}
      - {name: reason, data_type: string, description: BALANCE_NOT_REPORTED or CURRENCY_MISMATCH.}
      - {name: net_amount, data_type: "decimal(30,8)", description: The day's net movement.}
