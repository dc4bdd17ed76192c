models:
  - name: fct_transaction_events
    description: >
      One row for each accepted state that a source reported. A later state never changes an earlier
      row.
    config:
      meta:
        clear_text: [transaction_id, status, currency_code]
        clear_if_known: [purpose]
    data_tests:
      - complete:
          arguments: {columns: [transaction_id, status, batch_id, source_row]}
    columns:
      - {name: transaction_id, data_type: string, description: The source's identifier for the transaction.}
      - {name: status, data_type: string, description: The transaction's state.}
      - {name: recorded_at, data_type: timestamp, description: "When the source recorded this state (UTC), if it said."}
      - {name: business_date, data_type: date, description: The date of initiation in the transaction's own time zone.}
      - {name: amount, data_type: "decimal(23,8)", description: "The amount as the source stated it, with its sign."}
      - {name: currency_code, data_type: string, description: The currency of the row's amounts.}
      - {name: purpose, data_type: string, description: What selected the allowed sign.}
      - {name: batch_id, data_type: bigint, description: The loaded file.}
      - {name: source_row, data_type: bigint, description: "The line, sheet row or record in that file."}
      - {name: row_id, data_type: bigint, description: The row's place in load order.}
