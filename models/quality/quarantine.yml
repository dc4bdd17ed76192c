models:
  - name: quarantine
    description: >
      One row for each rejected source row.
    config:
      meta:
        pii: true
        clear_text: [feed, subject_id, rule_codes]
        restricted_rows: feed in ('suspicions', 'filings', 'reviews', 'alert_decisions')
    data_tests:
      - grain:
          arguments: {columns: [row_id], required: [row_id, raw_row, reasons]}
    columns:
      - {name: feed, data_type: string, description: The feed.}
      - {name: batch_id, data_type: bigint, description: The loaded file.}
      - {name: file_name, data_type: string, description: The loaded file's name.}
      - {name: source_row, data_type: bigint, description: "The line, sheet row or record in that file."}
      - {name: record_id, data_type: string, description: "The row's own id, where it could be read."}
      - {name: subject_id, data_type: string, description: "Such as \"batch 5 row 3\". A review can name this or `record_id`."}
      - {name: rule_codes, data_type: string, description: The rules concerned.}
      - {name: reasons, data_type: string, description: "Each cause, in plain words."}
      - {name: raw_row, data_type: string, description: "The row as it arrived: JSON, or the line itself where it could not be split."}
      - {name: is_resolved, data_type: boolean, description: "True once a later row of the same record is accepted, or a review names it."}
      - {name: is_corrected, data_type: boolean, description: "True once such a row restates the same state or becomes the current one. Until then, it counts in coverage."}
      - {name: is_reviewed_not_reportable, data_type: boolean, description: True where a review says that no report is owed.}
      - {name: reviewed_by, data_type: string, description: Who reviewed it.}
      - {name: row_id, data_type: bigint, description: The row's place in load order.}
