# Each list that a count leads to. `review` gives the SQL for a review's subject and feed, and `rules_out` is
# when the reviewer may say that no report is owed. A row is named by its place, so that a review speaks only for what was seen.
unresolved:
  title: Unresolved rows
  about: Each may be reportable. It stays here until the data settles it, it is filed, or a review finds that no report is owed. Any other review is only recorded.
  # One review settles every report that the row may owe, so they are shown together.
  rows: >-
    (select transaction_id, business_date, batch_id, source_row, string_agg(distinct report_type, ', ') as report_type,
    string_agg(distinct reason, ', ') as reason, string_agg(distinct detail, '; ') as detail
    from regulatory.coverage where outcome = 'UNRESOLVED' group by all) order by business_date, batch_id, source_row
  columns: [transaction_id, report_type, business_date, reason, detail]
  review: {subject: "concat('batch ', batch_id, ' row ', source_row)", feed: "'transactions'", rules_out: true}
causes:
  title: Causes
  about: Doubts and flags with one cause are one item. Open it to see its rows. A review answers those rows, and none that arrives later.
  rows: quality.causes order by kind, row_count desc, cause_id
  columns: [cause_id, kind, code, row_count, first_date, last_date, cause]
  review: {subject: cause_id, feed: "'transactions'", rules_out: "kind = 'DOUBT'"}
cause_rows:
  title: The rows of a cause
  about: A cause's id changes whenever its rows do. If there are none here, open Causes again.
  rows: quality.cause_rows order by batch_id, source_row
  columns: [transaction_id, subject_id, business_date, amount, currency_code, detail]
  filters: [cause_id]
quarantine:
  title: Quarantine
  about: Load a corrected row, or review the row to close it.
  rows: quality.quarantine where not is_resolved order by row_id
  columns: [record_id, feed, file_name, source_row, reasons, raw_row]
  filters: [rule_codes]
  review: {subject: subject_id, feed: feed, rules_out: true}
breaks:
  title: Balance breaks
  about: A reported balance that the transactions do not explain.
  rows: reconciliation.breaks where not is_resolved order by balance_date desc, break_id
  columns: [account_id, balance_date, check_code, expected, actual, difference, currency_code]
  review: {subject: break_id, feed: "'balances'"}
gaps:
  title: Gaps in the data
  about: A gap closes when its rows arrive, or when a review explains it.
  rows: quality.feed_health where not is_resolved and alarm_date <= $today order by is_urgent desc, first_date desc, gap_id
  columns: [problem, detail, is_urgent]
  filters: [gap_id]
  review: {subject: gap_id, feed: "'transactions'"}
files:
  title: Files
  about: Every row of a file is accepted, a duplicate or quarantined.
  rows: quality.batches where not is_void order by batch_id desc
  columns: [file_name, feed, loaded_at, row_count, accepted_count, duplicate_count, quarantined_count, control_status]
  review:
    subject: case when control_status = 'MISMATCHED' and reviewed_by is null then concat('batch ', batch_id) end
    feed: feed
file_missing:
  title: Files announced but not loaded
  about: Load the file, or explain why it will not come.
  rows: quality.findings where rule_code = 'file_missing' order by batch_id desc, source_row
  columns: [record_id, detail]
  review: {subject: record_id, feed: "'control_totals'"}
snapshot_shrank:
  title: Snapshots that leave out much
  about: Review one to end or mark all that it leaves out. If it was cut short, void it.
  rows: quality.findings where rule_code = 'snapshot_shrank' order by batch_id
  columns: [feed, detail]
  review: {subject: "concat('batch ', batch_id)", feed: feed}
rows_at_odds:
  title: Rows at odds with another
  about: Load the right row, and review this one.
  rows: quality.findings where rule_code in ('rows_conflict', 'another_person') order by batch_id desc, source_row
  columns: [feed, record_id, source_row, detail]
  review: {subject: "concat('batch ', batch_id, ' row ', source_row)", feed: feed}
seen_twice:
  title: Payments that may have been seen twice
  about: Both stay reportable until you find that no report is owed for one.
  rows: quality.findings where rule_code = 'seen_twice' order by batch_id desc, source_row
  columns: [record_id, detail]
  review: {subject: record_id, feed: "'transactions'", rules_out: true}
unmatched:
  title: Payments seen in one source
  about: A cross-border payment with a message and no core-banking row, or the reverse.
  rows: regulatory.unmatched_payments where reviewed_by is null order by business_date, transaction_id
  columns: [transaction_id, business_date, seen_only_in]
  review: {subject: transaction_id, feed: "'transactions'"}
owed:
  title: Reports owed
  about: Write them with fincrime export, and record their sending with fincrime filed.
  rows: regulatory.obligations where status = 'OWED' order by due_date, subject_id
  columns: &owed [transaction_id, report_type, business_date, due_date, missing_details]
incomplete:
  title: Reports that lack details
  about: Load what each lacks.
  rows: regulatory.obligations where status = 'OWED' and missing_details is not null order by due_date, subject_id
  columns: *owed
needs_amendment:
  title: Reports to amend
  about: Write them with fincrime export --amendments.
  rows: regulatory.obligations where needs_amendment order by due_date, subject_id
  columns: [transaction_id, report_type, filed_at, amendment_reason, changed_facts]
filed:
  title: Reports filed
  rows: regulatory.obligations where filed_at is not null order by filed_at desc, subject_id
  columns: [transaction_id, report_type, due_date, filed_at, was_filed_late, receipt]
considered:
  title: Coverage
  about: Each transaction that shows a sign of cash or of a border.
  rows: regulatory.coverage order by business_date desc, subject_id
  columns: [transaction_id, report_type, business_date, outcome, reason, detail]
unposted:
  title: Transactions not posted to the ledger
  rows: quality.findings where contains(rule_code, 'post') order by batch_id desc, source_row
  columns: [record_id, rule_code, detail]
transactions:
  title: Transactions
  rows: core.fct_transactions order by row_id desc
  columns: [transaction_id, business_date, transaction_type, status, amount, currency_code, debit_account_id, credit_account_id]
watchlists:
  title: Lists
  about: Load a newer file to replace a list.
  rows: monitoring.watchlist_entries where is_current and name_type = 'PRIMARY' order by list_name, name
  columns: [list_name, valid_from, entry_id, name]
