models:
  - name: coverage
    description: >
      One row for each report type and source transaction that is, or may be, cash or cross-border.
    config:
      meta:
        clear_text: [transaction_id, subject_id, report_type, outcome, reason]
    data_tests:
      - grain:
          arguments: {columns: [subject_id, transaction_id, report_type], required: [subject_id, report_type, outcome, reason]}
    columns:
      - {name: transaction_id, data_type: string, description: The source's identifier for the transaction.}
      - {name: subject_id, data_type: string, description: "The transaction's id, or the quarantine's `subject_id` for a rejected row without one."}
      - {name: report_type, data_type: string, description: "TTR, IFTI or PTR."}
      - {name: business_date, data_type: date, description: The date of initiation in the transaction's own time zone.}
      - {name: outcome, data_type: string, description: "REPORTABLE, NOT_REPORTABLE or UNRESOLVED."}
      - {name: reason, data_type: string, description: "Why, as a code."}
      - {name: detail, data_type: string, description: "Why, in words: the cause of a rejection, or the legal basis of an exemption."}
