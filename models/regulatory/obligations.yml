models:
  - name: obligations
    description: >
      One row for each TTR, IFTI or PTR that is owed or was filed.
    config:
      meta:
        clear_text: [report_type, status, amendment_reason, missing_details, report_hash]
        clear_if_known: [subject_id, transaction_id]
    data_tests:
      - grain:
          arguments: {columns: [report_type, subject_id], required: [report_type, subject_id]}
    columns:
      - {name: report_type, data_type: string, description: "TTR, IFTI or PTR."}
      - {name: subject_id, data_type: string, description: "What a filing calls it, as in coverage. Nearly always the transaction's id."}
      - {name: business_date, data_type: date, description: The date of initiation in the transaction's own time zone.}
      - {name: due_date, data_type: date, description: The last day for filing. Null for a filing that nothing now requires.}
      - {name: status, data_type: string, description: "OWED, FILED, NEEDS_AMENDMENT or WITHDRAWN."}
      - {name: needs_amendment, data_type: boolean, description: True where what was filed no longer stands.}
      - {name: amendment_reason, data_type: string, description: Why.}
      - {name: filed_at, data_type: timestamp, description: When it was first filed (UTC).}
      - {name: was_filed_late, data_type: boolean, description: True where that was after the due date.}
      - {name: last_filed_at, data_type: timestamp, description: When it was last filed (UTC).}
      - {name: receipt, data_type: string, description: The regulator's latest receipt.}
      - {name: export_file, data_type: string, description: The exported file that last held it.}
      - {name: missing_details, data_type: string, description: What the regulator needs and we lack. Null when complete.}
      - {name: report_hash, data_type: string, description: "A hash of the facts reported. A filing keeps it, so that a later change shows."}
      - {name: retain_until, data_type: date, description: The record must be kept until this date. Nothing is deleted after it.}
      - {name: transaction_id, data_type: string, description: The transaction. Null for a filing that nothing now requires.}
      - {name: changed_facts, data_type: string, description: "What an amendment must change, with each old and new value.", config: {meta: {pii: true}}}
      - {name: rejection_reason, data_type: string, description: Why the regulator turned it back. Null once it is filed again.}
