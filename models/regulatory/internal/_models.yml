models:
  - name: int_assessments
    description: One row for each source row and duty that it may raise, with its outcome.
  - name: int_assumed_reports
    description: One row for each reportable transaction whose customer or account was first described after it.
  - name: int_cash_assessments
    description: One row for each source row that is or may be cash, with why it is or is not reportable.
  - name: int_changed_facts
    description: One row for each filed report whose facts have changed, with the old and new values.
  - name: int_contested_transactions
    description: One row for each id and report type that is not settled by a single NOT_REPORTABLE assessment.
  - name: int_corrected_rates
    description: One row for each assessment that is under its threshold, and was not at an earlier rate.
  - name: int_filing_rulings
    description: One row for each filed report, with the void or review that bears on it.
  - name: int_first_hashes
    description: For a filed report whose hash differs, the hash that the first release would give it today.
  - name: int_misdated_reports
    description: One row for each transaction that owes a report, and has an implausible date that nobody has confirmed.
  - name: int_owed_reports
    description: One row for each report that is neither exempt nor struck out.
  - name: int_rate_doubts
    description: One row for each assessment that is under its threshold only if a rate can be trusted.
  - name: int_report_facts
    description: One row for each fact that an owed report states.
  - name: int_report_names
    description: The people on each report, gathered into one row.
  - name: int_report_parties
    description: Each person on a report, with the part that the form gives them.
  - name: int_report_people
    description: The rows of int_report_roles, with each party's details and exemption on the day.
  - name: int_report_roles
    description: One row for each party's role on a report.
  - name: int_reportable_transactions
    description: One row for each duty of each reportable transaction, with its due date.
  - name: int_reports
    description: One row for each report, exempt or not, with its contents and what it lacks.
  - name: int_subjects
    description: The rows of int_verdicts, each with the name that a review or filing gives it.
  - name: int_transfer_assessments
    description: One row for each source row that is or may be cross-border, with why it is or is not reportable.
  - name: int_twin_reviews
    description: One row for each report that may repeat another, with what a review decided.
  - name: int_verdicts
    description: One row for each source row and duty of a contested transaction that still has to be answered for.
