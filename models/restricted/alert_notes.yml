models:
  - name: alert_notes
    description: One row for each decision on an alert, with its note.
    data_tests:
      - grain:
          arguments: {columns: [row_id], required: [row_id, alert_id, decision]}
    columns:
      - {name: alert_id, data_type: string, description: The alert.}
      - {name: decided_at, data_type: timestamp, description: "When, in UTC."}
      - {name: decision, data_type: string, description: "CLOSED, ESCALATED or OPEN."}
      - {name: decided_by, data_type: string, description: Who decided.}
      - {name: note, data_type: string, description: Why.}
      - {name: row_id, data_type: bigint, description: The source row.}
