models:
  - name: dim_transaction_type
    description: >
      One row for each transaction type.
    config:
      meta:
        clear_text: [transaction_type, description, family]
    data_tests:
      - grain:
          arguments: {columns: [transaction_type], required: [transaction_type]}
    columns:
      - {name: transaction_type, data_type: string, description: The payment rail.}
      - {name: description, data_type: string, description: What it means.}
      - {name: family, data_type: string, description: "CASH, CARD, CHEQUE, TRANSFER or INSTITUTION."}
      - {name: is_cash, data_type: boolean, description: "Whether the whole amount is cash, unless the row says otherwise."}
