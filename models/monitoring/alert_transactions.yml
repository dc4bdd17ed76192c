models:
  - name: alert_transactions
    description: >
      One row for each transaction in each alert's evidence.
    config:
      meta:
        clear_text: [alert_id, transaction_id]
    data_tests:
      - grain:
          arguments: {columns: [alert_id, transaction_id], required: [alert_id, transaction_id]}
    columns:
      - {name: alert_id, data_type: string, description: The alert. It stays the same as days are added.}
      - name: transaction_id
        data_type: string
        description: The source's identifier for the transaction.
        data_tests:
          - belongs_to:
              arguments: {to: ref('fct_transactions'), field: transaction_id}
