models:
  - name: transaction_attributes
    description: >
      One row for each transaction and column of your own that the `extra_columns` setting names. An empty value has
      no row.
    config:
      meta:
        pii: true
        clear_text: [transaction_id, name]
    data_tests:
      - grain:
          arguments: {columns: [transaction_id, name], required: [transaction_id, name, value]}
    columns:
      - {name: transaction_id, data_type: string, description: The source's identifier for the transaction.}
      - {name: name, data_type: string, description: "The column, as the setting spells it."}
      - {name: value, data_type: string, description: "Its text in the latest state that gives it, less surrounding spaces."}
