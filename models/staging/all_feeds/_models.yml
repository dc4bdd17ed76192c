models:
  - name: int_feed_rows
    description: One row for each row of every other feed, with its outcome.
  - name: int_rejected_feed_rows
    description: One row for each of those rows and rule that it broke.
  - name: int_conflicting_rows
    description: One row for each row that another in its file contradicts, for the same key and time.
