models:
  - name: account_risk
    description: >
      One row for each account with a signal in the last 366 days, or in an alert that has not been closed.
    config:
      meta:
        pii: true
        clear_text: [account_id, rule_codes, risk_rating]
    data_tests:
      - grain:
          arguments: {columns: [account_id], required: [account_id, score, reasons]}
    columns:
      - {name: account_id, data_type: string, description: The account.}
      - {name: score, data_type: "decimal(9,2)", description: "From 0 to 100, on a scale set by the bank's own data. It ranks accounts, and is not a probability."}
      - {name: alert_count, data_type: bigint, description: How many alerts involve it.}
      - {name: rule_codes, data_type: string, description: The rules concerned.}
      - {name: risk_rating, data_type: string, description: "Its holders' highest rating, which weighs the score."}
      - {name: reasons, data_type: string, description: "Its three strongest reasons, in words."}
