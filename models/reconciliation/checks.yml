models:
  - name: checks
    description: >
      One row for each balance, currency, day and check, whether it passed, failed or could not be run.
    config:
      meta:
        clear_text: [balance_id, account_id, check_code, outcome, not_run_reason, currency_code]
    data_tests:
      - grain:
          arguments:
            columns: [balance_id, balance_date, check_code, currency_code]
            required: [balance_id, balance_date, check_code, outcome]
            restated_by: balance_date
    columns:
      - {name: balance_id, data_type: string, description: The balance reported on.}
      - {name: account_id, data_type: string, description: The account.}
      - {name: balance_date, data_type: date, description: The day reported on.}
      - {name: check_code, data_type: string, description: The check.}
      - {name: outcome, data_type: string, description: "PASSED, FAILED or NOT_RUN."}
      - {name: not_run_reason, data_type: string, description: Why it was not run.}
      - {name: expected, data_type: "decimal(30,8)", description: "What the formula gives, or for a ceiling the most allowed."}
      - {name: actual, data_type: "decimal(30,8)", description: What was reported.}
      - {name: currency_code, data_type: string, description: The currency of the row's amounts.}
