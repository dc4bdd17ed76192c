exposures:
  - name: regulatory_extracts
    label: TTR, IFTI and PTR extracts
    description: What `fincrime export ttr`, `ifti` and `ptr` write.
    type: application
    owner: &owner {name: Compliance}
    depends_on: ["ref('ttr')", "ref('ifti')", "ref('ptr')", "ref('report_parties')", "ref('reporting_entity')", "ref('int_filings')"]

  - name: smr_extract
    label: SMR extract
    description: What `fincrime export smr` writes.
    type: application
    owner: *owner
    depends_on: ["ref('smr')", "ref('smr_transactions')", "ref('smr_accounts')"]

  - name: transactions_extract
    label: Transactions extract
    description: What `fincrime export transactions` writes.
    type: application
    owner: *owner
    depends_on: ["ref('fct_transactions')", "ref('dim_currency')"]

  - name: morning_report
    label: Morning report
    description: What `fincrime status` and `fincrime report` show.
    type: dashboard
    owner: *owner
    depends_on:
      - ref('int_report_items')
      - ref('int_file_items')
      - ref('int_feed_items')
      - ref('int_ledger_items')
      - ref('int_alert_items')
      - ref('int_payment_items')
      - ref('int_screening_items')
      - ref('int_funnel')
      - ref('int_alert_flows')
