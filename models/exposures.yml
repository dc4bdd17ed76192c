exposures:
  - name: regulatory_extracts
    label: TTR, IFTI and PTR extracts
    description: What `fincrime export ttr`, `ifti` and `ptr` write.
    type: application
    owner: &owner {name: Compliance}
    depends_on:
      - ref('fincrime', 'ttr')
      - ref('fincrime', 'ifti')
      - ref('fincrime', 'ptr')
      - ref('fincrime', 'report_parties')
      - ref('fincrime', 'reporting_entity')
      - ref('fincrime', 'int_filings')

  - name: smr_extract
    label: SMR extract
    description: What `fincrime export smr` writes.
    type: application
    owner: *owner
    depends_on:
      - ref('fincrime', 'smr')
      - ref('fincrime', 'smr_transactions')
      - ref('fincrime', 'smr_accounts')

  - name: transactions_extract
    label: Transactions extract
    description: What `fincrime export transactions` writes.
    type: application
    owner: *owner
    depends_on:
      - ref('fincrime', 'fct_transactions')
      - ref('fincrime', 'dim_currency')

  - name: morning_report
    label: Morning report
    description: What `fincrime status` and `fincrime report` show.
    type: dashboard
    owner: *owner
    depends_on:
      - ref('fincrime', 'int_report_items')
      - ref('fincrime', 'int_file_items')
      - ref('fincrime', 'int_feed_items')
      - ref('fincrime', 'int_ledger_items')
      - ref('fincrime', 'int_alert_items')
      - ref('fincrime', 'int_payment_items')
      - ref('fincrime', 'int_screening_items')
      - ref('fincrime', 'int_funnel')
      - ref('fincrime', 'int_alert_flows')
