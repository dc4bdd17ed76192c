models:
  - name: int_batch_findings
    description: One row for each flag that would mark a whole batch.
  - name: int_control_checks
    description: One row for each file that has a trailer or control total, with whether it agrees.
  - name: int_file_findings
    description: One row for each file that may not be whole, or that never came.
  - name: int_transaction_flags
    description: One row for each transaction and rule that flags it.
  - name: int_open_questions
    description: One row for each source row that is in doubt, and for each of its flags that nobody has reviewed.
  - name: int_reference_findings
    description: One row for each row of reference data or balances that is at odds with another.
