models:
  - name: int_fitting_limits
    description: One row for each transaction and limit that fits its currency, product and risk rating.
  - name: int_rate_jumps
    description: One row for each implausible move in a rate, with when the rate came back.
  - name: int_row_findings
    description: One row for each source row and rule that it breaks by itself, with the severity in force.
  - name: int_valid_transactions
    description: One row for each source row that no such rule rejects.
