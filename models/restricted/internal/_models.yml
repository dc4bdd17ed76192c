models:
  - name: int_table_access
    description: One row for each model that some role may see.
