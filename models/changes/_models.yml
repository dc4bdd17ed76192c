models:
  - name: int_changed_balances
    description: One row for each build that made reconciliation stale, with the first such date. Null means all.
  - name: int_changed_days
    description: >
      One row for each business date and account that the batches up to `batch_id` made stale. A null date or account
      means all of them.
  - name: int_changed_subjects
    description: One row for each account, party or branch that a build's new batches changed, and from when. `any` means all.
