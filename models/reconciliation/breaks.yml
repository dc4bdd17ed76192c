models:
  - name: breaks
    description: >
      One row for each balance, currency, day and check that fails.
    config:
      meta:
        clear_text: [break_id, balance_id, account_id, check_code, currency_code]
    data_tests:
      - grain:
          arguments: {columns: [break_id, currency_code], required: [break_id, difference]}
    columns:
      - {name: break_id, data_type: string, description: Name this in a review to close the break.}
      - {name: balance_id, data_type: string, description: The balance reported on.}
      - {name: account_id, data_type: string, description: The account.}
      - {name: balance_date, data_type: date, description: The day reported on.}
      - {name: check_code, data_type: string, description: The check.}
      - {name: expected, data_type: "decimal(30,8)", description: "What the formula gives, or for a ceiling the most allowed."}
      - {name: actual, data_type: "decimal(30,8)", description: What was reported.}
      - {name: difference, data_type: "decimal(30,8)", description: Actual less expected.}
      - {name: currency_code, data_type: string, description: The currency of the row's amounts.}
      - {name: is_resolved, data_type: boolean, description: True once a review names it.}
      - {name: reviewed_by, data_type: string, description: Who reviewed it.}
