models:
  - name: dim_transaction_status
    description: >
      One row for each status.
    config:
      meta:
        clear_text: [status, description]
    data_tests:
      - grain:
          arguments: {columns: [status], required: [status]}
    columns:
      - {name: status, data_type: string, description: The transaction's state.}
      - {name: description, data_type: string, description: What it means.}
      - {name: is_in_flight, data_type: boolean, description: True for a stage on the way to settlement.}
      - {name: is_abandoned, data_type: boolean, description: True where it will never settle.}
