models:
  - name: causes
    description: One row for each cause of open doubts, or of flags on transactions that nobody has reviewed.
    config:
      meta:
        pii: true
        clear_text: [cause_id, kind, code]
    data_tests:
      - grain:
          arguments: {columns: [cause_id], required: [cause_id, kind, code, cause]}
    columns:
      - {name: cause_id, data_type: string, description: "What `fincrime review` calls the cause. It changes whenever its rows do."}
      - {name: kind, data_type: string, description: DOUBT or FLAG.}
      - {name: code, data_type: string, description: "The reason in coverage, or the rule in findings."}
      - {name: cause, data_type: string, description: What its rows have in common.}
      - {name: row_count, data_type: bigint, description: How many rows it lists in `cause_rows`.}
      - {name: first_date, data_type: date, description: The earliest of their dates.}
      - {name: last_date, data_type: date, description: The latest.}
      - {name: example, data_type: string, description: The detail of the first that was loaded.}
