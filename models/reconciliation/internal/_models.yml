models:
  - name: int_balance_activity
    description: One row for each report, with what its movements add to each column.
  - name: int_placed_movements
    description: One row for each movement, with the report that covers it or the reason that none does.
  - name: int_posting_clues
    description: One row for each report that shows on which day its source posts, or which way its signs run.
  - name: int_posting_habits
    description: One row for each balance and currency with a clue, and the date from which it departs from the usual.
  - name: int_settlement_lags
    description: One row for each account, currency and pair of days between which payments waited to settle.
