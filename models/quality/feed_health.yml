models:
  - name: feed_health
    description: >
      One row for each gap in a stream of transactions. A gap counts only from its `alarm_date`, and the STALE row
      is always there to say when the newest data will have become too old.
    config:
      meta:
        clear_text: [problem, stream_type]
    data_tests:
      - grain:
          arguments: {columns: [gap_id], required: [gap_id, first_date, alarm_date, detail]}
    columns:
      - {name: gap_id, data_type: string, description: What a review calls it.}
      - {name: problem, data_type: string, description: "STALE, MISSING_DAYS, SILENT or LOW_VOLUME."}
      - {name: stream_type, data_type: string, description: "ALL, SOURCE, CHANNEL or CASH_TYPE."}
      - {name: stream, data_type: string, description: "The source system, channel or cash type, in capitals."}
      - {name: first_date, data_type: date, description: The first day that lacks rows.}
      - {name: last_date, data_type: date, description: The last. Null while it goes on.}
      - {name: alarm_date, data_type: date, description: The first day on which it needs a person.}
      - {name: is_urgent, data_type: boolean, description: True for a silence that a stated or learned calendar rules out.}
      - {name: row_count, data_type: bigint, description: The rows that came in that time.}
      - {name: usual_row_count, data_type: bigint, description: "The rows expected, over a silence's first eight weeks at most."}
      - {name: detail, data_type: string, description: "The gap, in words."}
      - {name: is_resolved, data_type: boolean, description: True once a review names it.}
      - {name: reviewed_by, data_type: string, description: Who reviewed it.}
