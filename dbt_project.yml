name: fincrime
version: "0.1.0"
profile: fincrime
require-dbt-version: [">=1.11.0", "<1.13.0"]

test-paths: [tests/data]
# dbt's docs site prefers a package's overview to the root project's, so a project with its own profile is spared ours.
docs-paths: ["{{ 'docs/site' if target is defined and target.profile_name == 'fincrime' else 'analyses' }}"]

# dbt would render one for each model and test, which adds to every build.
query-comment: null

flags:
  send_anonymous_usage_stats: false
  source_freshness_run_project_hooks: true
  require_generic_test_arguments_property: true
  # A test runs only when everything that it reads is selected, which `build --core` relies on.
  indirect_selection: buildable

on-run-start:
  - "{{ fincrime.attach_landing() }}"
  - "{{ fincrime.plan_restatement() }}{{ fincrime.open_audit() }}"
on-run-end:
  - "{{ fincrime.record_builds(results) }}{{ fincrime.close_audit(results) }}"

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
    # The largest tables are `restated` instead. See docs/incremental.md.
    +materialized: working
    +file_format: parquet
    +schema: internal
    # docs/architecture.md gives the order of the folders. `duty` marks what must be published even if the rest fails.
    staging:
      +schema: staging
      all_feeds: {+schema: internal}
      snapshots: {+schema: internal}
      reference: {int_duties: {+schema: internal}}
    judged:
      rules: {+materialized: view}
    identity:
      payments: {rule_lifecycle: {+materialized: view}}
    core: &layer
      +schema: core
      +materialized: table
      +tags: [duty]
      +access: public
      +contract: {enforced: true}
      +persist_docs: {relation: true, columns: true}
      +meta: &governance
        classification: Highly Confidential
        retention: 10 years
        pii: false
        compliance_relevance:
          - AUSTRAC AML/CTF Act 2006, transaction record-keeping
          - AUSTRAC AML/CTF Amendment Act 2024
          - RBNZ AML/CFT Act 2009, section 58
          - FATF Recommendation 10, customer due diligence
          - FATF Recommendation 16, wire transfers
        roles: [FINANCIAL_CRIME_ANALYST, TRANSACTION_MONITORING_SYSTEM, COMPLIANCE_OFFICER]
      internal: &internal
        +materialized: working
        +schema: internal
        +access: protected
        +contract: {enforced: false}
        +persist_docs: {relation: false, columns: false}
        +meta: {roles: []}
    regulatory: {<<: *layer, +schema: regulatory, signs: *internal}
    restricted:
      <<: *layer
      +schema: restricted
      +meta: {<<: *governance, classification: Restricted, pii: true, roles: [COMPLIANCE_OFFICER]}
    ledger: {<<: *layer, +schema: ledger, +tags: []}
    reconciliation: {<<: *layer, +schema: reconciliation, +tags: []}
    monitoring:
      <<: *layer
      +schema: monitoring
      +tags: []
      rules: *internal
      excuses: *internal
      features: *internal
      screening: *internal
      risk: *internal
    quality:
      <<: *layer
      +schema: quality
      +tags: []
      batches: {+tags: [duty]}
      quarantine: {+tags: [duty]}
      streams: *internal
      rules: {<<: *internal, +materialized: view}
    status:
      duties: {+tags: [duty]}
