models:
  - name: int_control_checks
    description: One row for each file that has a trailer or control total, with whether it agrees.
  - name: int_corrections
    description: One row for each rejected transaction row that a later state of the same transaction follows.
  - name: int_fitting_limits
    description: One row for each transaction and limit that fits its currency, product and risk rating.
  - name: int_identities
    description: The rows of int_shared_id_rows, with whether each is plausibly the same transaction as the first.
  - name: int_rate_jumps
    description: One row for each implausible move in a rate, with when the rate came back.
  - name: int_rejected_transactions
    description: One row for each rejected transaction row, as it arrived.
  - name: int_repeated_transactions
    description: One row for each valid row whose id comes more than once, with its place in the lifecycle.
  - name: int_reviews
    description: One row for each feed and reviewed subject, with its latest review.
  - name: int_row_findings
    description: One row for each source row and rule that it breaks by itself, with the severity in force.
  - name: int_shared_id_rows
    description: One row for each source row whose id comes more than once.
  - name: int_valid_transactions
    description: One row for each source row that no such rule rejects.
