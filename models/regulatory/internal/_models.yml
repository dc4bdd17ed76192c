models:
  - name: int_assessments
    description: Both of those, with their outcomes.
  - name: int_cash_assessments
    description: One row for each transaction that is or may be cash, with why it is or is not reportable.
  - name: int_duties
    description: One row for each version of each duty in this jurisdiction.
  - name: int_filings
    description: One row for each filed report, with its first and latest filing.
  - name: int_quarantined_candidates
    description: One row for each report type and uncorrected rejected row that may be reportable.
  - name: int_report_people
    description: The same rows, with each party's details and exemption on the day.
  - name: int_report_roles
    description: One row for each party's role on a report.
  - name: int_reportable_transactions
    description: One row for each report type and reportable transaction, with its due date.
  - name: int_reports
    description: One row for each report, exempt or not, with its contents and what it lacks.
  - name: int_transfer_assessments
    description: One row for each transaction that is or may be cross-border, with why it is or is not reportable.
