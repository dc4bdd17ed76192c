models:
  - name: unmatched_payments
    description: >
      One row for each cross-border payment that is in only one of the messages and the core-banking rows, where both
      are loaded.
    config:
      meta:
        clear_text: [transaction_id, seen_only_in]
    data_tests:
      - grain:
          arguments: {columns: [transaction_id], required: [transaction_id, seen_only_in]}
    columns:
      - {name: transaction_id, data_type: string, description: The transaction. It is reported all the same.}
      - {name: business_date, data_type: date, description: Its date.}
      - {name: seen_only_in, data_type: string, description: CORE or MESSAGES.}
      - {name: reviewed_by, data_type: string, description: "Who reviewed it, which takes it out of `status`."}
