models:
  - name: int_balance_activity
    description: One row for each report, with what its movements add to each column.
  - name: int_placed_movements
    description: One row for each movement, with the report that covers it or the reason that none does.
