name: fincrime
version: "0.1.0"
profile: fincrime
require-dbt-version: [">=1.11.0", "<1.12.0"]

test-paths: [tests/data]

flags:
  send_anonymous_usage_stats: false
  source_freshness_run_project_hooks: true
  require_generic_test_arguments_property: true
  # A test runs only when everything that it reads is selected, which `build --core` relies on.
  indirect_selection: buildable

on-run-start:
  - "{{ fincrime.attach_landing() }}"
  - "{{ fincrime.plan_restatement() }}"
on-run-end:
  - "{{ fincrime.record_builds(results) }}"

vars:
  # Your own monitoring rules: the names of models with the columns in docs/monitoring.md.
  extra_monitoring_rules: []

seeds:
  fincrime:
    +schema: internal
    +file_format: parquet
    # Reloading into the old table would fail once a release adds a column.
    +full_refresh: true

models:
  fincrime:
    # See docs/incremental.md. A model with no `restate_by` is rebuilt whole when an input changes.
    +materialized: restated
    +file_format: parquet
    +schema: internal
    staging:
      +schema: staging
    quality:
      +schema: quality
      +access: public
      +contract: &published {enforced: true}
      +meta: &governance
        classification: Highly Confidential
        retention: 10 years
        roles: [FINANCIAL_CRIME_ANALYST, TRANSACTION_MONITORING_SYSTEM, COMPLIANCE_OFFICER]
      internal: &internal
        +schema: internal
        +access: protected
        +contract: {enforced: false}
        +meta: {roles: []}
      streams: *internal
      rules:
        <<: *internal
        +materialized: view
    core: {+schema: core, +access: public, +contract: *published, +meta: *governance, internal: *internal}
    ledger: {+schema: ledger, +access: public, +contract: *published, +meta: *governance, internal: *internal}
    reconciliation:
      {+schema: reconciliation, +access: public, +contract: *published, +meta: *governance, internal: *internal}
    monitoring:
      +schema: monitoring
      +access: public
      +contract: *published
      +meta: *governance
      internal: *internal
      rules: *internal
    regulatory:
      {+schema: regulatory, +access: public, +contract: *published, +meta: *governance, internal: *internal}
    restricted:
      +schema: restricted
      +access: public
      +contract: *published
      +meta:
        <<: *governance
        classification: Restricted
        roles: [COMPLIANCE_OFFICER]
      internal: *internal
