models:
  - name: int_returned_rows
    description: One row for each transaction row that came back after a void, with the row that it is.
