models:
  - name: cause_rows
    description: One row for each cause in `causes` and source row that it lists.
    config:
      meta:
        pii: true
        clear_text: [cause_id, kind, code, subject_id, currency_code]
        clear_if_known: [transaction_id]
    data_tests:
      - grain:
          arguments: {columns: [cause_id, subject_id], required: [cause_id, subject_id, kind, code, cause, detail]}
    columns:
      - {name: cause_id, data_type: string, description: "What `fincrime review` calls the cause. It changes whenever its rows do."}
      - {name: kind, data_type: string, description: DOUBT or FLAG.}
      - {name: code, data_type: string, description: "The reason in coverage, or the rule in findings."}
      - {name: cause, data_type: string, description: What its rows have in common.}
      - {name: subject_id, data_type: string, description: "The row's place, such as \"batch 5 row 3\"."}
      - {name: transaction_id, data_type: string, description: The source's identifier.}
      - {name: business_date, data_type: date, description: "The date of initiation, where it could be read."}
      - {name: amount, data_type: "decimal(23,8)", description: The amount as the row states it.}
      - {name: currency_code, data_type: string, description: Its currency.}
      - {name: detail, data_type: string, description: "The doubt or finding, in words."}
      - {name: batch_id, data_type: bigint, description: The loaded file.}
      - {name: source_row, data_type: bigint, description: "The line, sheet row or record in that file."}
