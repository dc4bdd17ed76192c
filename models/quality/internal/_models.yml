models:
  - name: int_batch_findings
    description: One row for each flag that would mark a whole batch.
  - name: int_feed_rows
    description: One row for each row of every other feed, with its outcome.
  - name: int_fitting_limits
    description: One row for each transaction and limit that fits its currency, product and risk rating.
  - name: int_rejected_feed_rows
    description: One row for each of those rows and rule that it broke.
  - name: int_rejected_transactions
    description: One row for each rejected transaction row, as it arrived.
  - name: int_repeated_transactions
    description: One row for each valid row whose id comes more than once, with its place in the lifecycle.
  - name: int_reviews
    description: One row for each reviewed subject, with its latest review.
  - name: int_row_findings
    description: One row for each source row and rule that it breaks by itself, with the severity in force.
  - name: int_transaction_flags
    description: One row for each transaction and rule that flags it.
  - name: int_valid_transactions
    description: One row for each source row that no such rule rejects.
