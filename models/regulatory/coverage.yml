models:
  - name: coverage
    description: >
      One row for each report and transaction that any source row shows is, or may be, cash or cross-border.
      Transactions that share an id have a row each.
    config:
      meta:
        pii: true
        clear_text: [report_type, outcome, reason, duty, signs_for, signs_against, ordinary_combination]
        clear_if_known: [transaction_id, subject_id]
    data_tests:
      - grain:
          arguments: {columns: [subject_id, transaction_id, report_type], required: [subject_id, report_type, outcome, reason]}
    columns:
      - {name: transaction_id, data_type: string, description: The source's identifier for the transaction.}
      - {name: subject_id, data_type: string, description: "What a review or filing calls it: the transaction's id, or its batch and row where it has no id to itself. A second kind of PTR adds :WIRE or :CASH."}
      - {name: report_type, data_type: string, description: "TTR, IFTI or PTR."}
      - {name: business_date, data_type: date, description: The date of initiation in the transaction's own time zone.}
      - {name: outcome, data_type: string, description: "REPORTABLE, NOT_REPORTABLE or UNRESOLVED."}
      - {name: reason, data_type: string, description: "Why, as a code."}
      - {name: detail, data_type: string, description: "Why, in words: the cause of a rejection, or the legal basis of an exemption."}
      - {name: duty, data_type: string, description: "TTR, IFTI, PTR_CASH or PTR_WIRE."}
      - {name: batch_id, data_type: bigint, description: The file of the row that decided it.}
      - {name: source_row, data_type: bigint, description: "That row's line, sheet row or record."}
      - {name: signs_for, data_type: string, description: That row's signs of the duty.}
      - {name: signs_against, data_type: string, description: Its signs against the duty.}
      - {name: ordinary_combination, data_type: string, description: "The rule that settled a conflict between them, if one did."}
