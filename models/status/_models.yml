models:
  - name: int_alert_flows
    description: One row for each alert and transaction, with the way that its money went.
  - name: int_alert_items
    description: One row for each thing that `status` says of alerts.
  - name: int_cause_items
    description: One row for each thing that `status` says of the causes of doubts and flags.
  - name: int_feed_items
    description: One row for each thing that `status` says of feed health, with the days on which it holds.
  - name: int_ledger_items
    description: One row for each thing that `status` says of the ledger and reconciliation.
  - name: int_open_alerts
    description: One row for each alert that needs a person, in the morning page's order.
  - name: int_reference_items
    description: One row for each thing that `status` says of customers and accounts.
  - name: int_screening_items
    description: One row for each thing that `status` says of lists and the names that match them.
