models:
  - name: int_balance_activity
    description: One row for each report, with what its movements add to each column.
  - name: int_placed_movements
    description: One row for each movement, with the report that covers it or the reason that none does.
  - name: int_reported_balances
    description: One row for each balance and day reported, beside the report before it.
  - name: int_statement_closes
    description: One row for each statement line that closes its day.
