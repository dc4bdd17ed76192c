models:
  - name: int_corrections
    description: One row for each rejected transaction row that a later state of the same transaction follows.
  - name: int_current_transactions
    description: One row for each transaction's current state, with a positive amount.
  - name: int_deleted_transactions
    description: One row for each accepted transaction that its source has deleted, with whether it still is.
  - name: int_identities
    description: The rows of int_shared_id_rows, with whether each is plausibly the same transaction as the first.
  - name: int_merged_states
    description: One row for each transaction with several rows, holding the latest that any of its states said.
  - name: int_rejected_transactions
    description: One row for each rejected transaction row, as it arrived.
  - name: int_repeated_transactions
    description: One row for each valid row whose id comes more than once, with its place in the lifecycle.
  - name: int_reversals
    description: One row for each reversal whose original was found.
  - name: int_shared_id_rows
    description: One row for each source row whose id comes more than once.
  - name: rule_lifecycle
    description: The row would change a settled transaction, or reuses another transaction's id.
