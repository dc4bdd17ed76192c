models:
  - name: account_risk
    description: >
      One row for each account in an alert that has not been closed.
    config:
      meta:
        clear_text: [account_id, rule_codes]
    data_tests:
      - grain:
          arguments: {columns: [account_id], required: [account_id, score]}
    columns:
      - {name: account_id, data_type: string, description: The account.}
      - {name: score, data_type: "decimal(9,2)", description: "Its strongest signal, plus a fifth of each other kind. Higher is riskier."}
      - {name: alert_count, data_type: bigint, description: How many alerts involve it.}
      - {name: rule_codes, data_type: string, description: The rules concerned.}
