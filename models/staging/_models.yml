models:
  - name: int_changed_batches
    description: One row for each batch that makes the batches before it stale.
  - name: int_typed_transactions
    description: The rows of stg_transactions, with only the columns that files have supplied.
  - name: stg_account_holders
    description: One row for each live row of the account_holders feed, typed, with its outcome.
  - name: stg_accounts
    description: One row for each live row of the accounts feed, typed, with its outcome.
  - name: stg_alert_decisions
    description: One row for each live row of the alert_decisions feed, typed, with its outcome.
  - name: stg_amount_limits
    description: One row for each live row of the amount_limits feed, typed, with its outcome.
  - name: stg_balance_transactions
    description: One row for each live row of the balance_transactions feed, typed, with its outcome.
  - name: stg_balances
    description: One row for each live row of the balances feed, typed, with its outcome.
  - name: stg_batches
    description: One row for each loaded file, and whether it has been voided.
  - name: stg_branches
    description: One row for each live row of the branches feed, typed, with its outcome.
  - name: stg_code_aliases
    description: One row for each live row of the code_aliases feed, typed, with its outcome.
  - name: stg_control_totals
    description: One row for each live row of the control_totals feed, typed, with its outcome.
  - name: stg_currencies
    description: One row for each live row of the currencies feed, typed, with its outcome.
  - name: stg_exchange_rates
    description: One row for each live row of the exchange_rates feed, typed, with its outcome.
  - name: stg_exemptions
    description: One row for each live row of the exemptions feed, typed, with its outcome.
  - name: stg_feed_expectations
    description: One row for each live row of the feed_expectations feed, typed, with its outcome.
  - name: stg_filings
    description: One row for each live row of the filings feed, typed, with its outcome.
  - name: stg_high_risk_countries
    description: One row for each live row of the high_risk_countries feed, typed, with its outcome.
  - name: stg_ledger_accounts
    description: One row for each live row of the ledger_accounts feed, typed, with its outcome.
  - name: stg_monitoring_parameters
    description: One row for each live row of the monitoring_parameters feed, typed, with its outcome.
  - name: stg_parties
    description: One row for each live row of the parties feed, typed, with its outcome.
  - name: stg_posting_rules
    description: One row for each live row of the posting_rules feed, typed, with its outcome.
  - name: stg_reporting_rules
    description: One row for each live row of the reporting_rules feed, typed, with its outcome.
  - name: stg_reviews
    description: One row for each live row of the reviews feed, typed, with its outcome.
  - name: stg_rule_policy
    description: One row for each live row of the rule_policy feed, typed, with its outcome.
  - name: stg_scorecard
    description: One row for each live row of the scorecard feed, typed, with its outcome.
  - name: stg_settings
    description: One row for each live row of the settings feed, typed, with its outcome.
  - name: stg_sign_policy
    description: One row for each live row of the sign_policy feed, typed, with its outcome.
  - name: stg_suspicions
    description: One row for each live row of the suspicions feed, typed, with its outcome.
  - name: stg_transaction_definitions
    description: One row for each live row of the transaction_definitions feed, typed, with its outcome.
  - name: stg_transactions
    description: One row for each live source row, typed. `problems` says what could not be read.
  - name: stg_watchlist
    description: One row for each live row of the watchlist feed, typed, with its outcome.
