models:
  - name: int_file_items
    description: One row for each thing that `status` says of files and quarantined rows.
  - name: int_funnel
    description: One row for each report type, counted from coverage to filing.
  - name: int_open_quarantine
    description: One row for each quarantined row that still waits.
  - name: int_payment_items
    description: One row for each thing that `status` says of payments that one source lacks.
  - name: int_report_items
    description: One row for each thing that `status` says of reports, with the days on which it holds.
  - name: int_suspicion_items
    description: One row for each thing that `status` says of suspicions. Only `status --restricted` reads it.
