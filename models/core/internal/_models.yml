models:
  - name: int_conversions
    description: One row for each converted transaction.
  - name: int_counterparty_aliases
    description: One row for each later way of describing an outside account, with the first.
  - name: int_described_transactions
    description: One row for each transaction, with its cash, its parties and what it reverses worked out.
  - name: int_implied_rates
    description: One row for each transaction that gives both amounts of a conversion and no rate, with their ratio.
  - name: int_moved_funds
    description: One row for each transaction whose funds moved, with the sides that they really moved between.
  - name: int_rate_legs
    description: One row for each rate in each direction, as an exact fraction, with the batch that corrected it.
  - name: int_rate_paths
    description: >
      One row for each way to reach the reporting currency, on each day that needs one, now and as once known.
  - name: int_remainders
    description: One row for each reversed transaction, with what is left of it in the reporting currency.
  - name: int_undone_originals
    description: One row for each linked reversal, with the transaction whose postings it follows.
