models:
  - name: int_account_days
    description: One row for each customer account, currency and day with movements.
  - name: int_account_openings
    description: One row for each account and currency whose balance can be known.
  - name: int_defined_transactions
    description: The rows of int_moved_funds, with their definition and any imbalance.
  - name: int_ledger_days
    description: One row for each ledger account, currency and day with postings.
  - name: int_reported_balances
    description: One row for each balance and day reported, beside the report before it.
  - name: int_statement_closes
    description: One row for each statement line that closes its day.
  - name: int_statements
    description: One row for each bank statement, with the days that it covers and which of its two balances count.
