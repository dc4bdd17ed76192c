name: our_bank
profile: fincrime

flags:
  send_anonymous_usage_stats: false
  source_freshness_run_project_hooks: true
  indirect_selection: buildable

# Lets fincrime correct how dbt creates views on DuckDB and loads seeds on Spark.
dispatch:
  - macro_namespace: dbt
    search_order: [our_bank, fincrime, dbt]

vars:
  extra_monitoring_rules: [custom_large_cheque]

models:
  our_bank:
    +materialized: table
    +file_format: parquet
    +schema: our_bank

seeds:
  our_bank:
    +file_format: parquet
    +schema: our_bank
