models:
  - name: int_conversions
    description: One row for each converted transaction.
  - name: int_current_transactions
    description: One row for each transaction's current state, with a positive amount.
  - name: int_look_alikes
    description: One row for each transfer and other that may be the same payment, but could not be matched.
  - name: int_merged_states
    description: One row for each transaction with several rows, holding the latest that any of its states said.
  - name: int_own_rates
    description: One row for each foreign transaction that states its value in the reporting currency.
  - name: int_rate_legs
    description: One row for each rate in each direction, as an exact fraction.
  - name: int_rate_paths
    description: One row for each way, on each day that needs one, to reach the reporting currency.
  - name: int_remainders
    description: One row for each reversed transaction, with what is left of it in the reporting currency.
  - name: int_reversals
    description: One row for each reversal whose original was found.
  - name: int_moved_funds
    description: One row for each transaction whose funds moved, with the sides that they really moved between.
  - name: int_undone_originals
    description: One row for each linked reversal, with the transaction whose postings it follows.
