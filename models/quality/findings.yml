models:
  - name: findings
    description: >
      One row for each source row and rule that it broke. A finding that would mark a whole batch is
      one row, with no `source_row`.
    config:
      meta:
        pii: true
        clear_text: [feed, rule_code, severity, policy_version]
        restricted_rows: feed in ('suspicions', 'filings', 'reviews', 'alert_decisions')
    data_tests:
      - complete:
          arguments: {columns: [feed, batch_id, rule_code, severity, detail]}
    columns:
      - {name: feed, data_type: string, description: The feed.}
      - {name: batch_id, data_type: bigint, description: The loaded file.}
      - {name: source_row, data_type: bigint, description: "The line, sheet row or record in that file."}
      - {name: record_id, data_type: string, description: "The row's own id, where it could be read."}
      - {name: rule_code, data_type: string, description: The rule.}
      - name: severity
        data_type: string
        description: REJECT quarantines the row. FLAG leaves it in.
        data_tests:
          - one_of:
              arguments: {values: [REJECT, FLAG]}
      - {name: detail, data_type: string, description: "The offending value, in plain words."}
      - {name: policy_version, data_type: string, description: "The version of the policy that judged it, where one did."}
