{{ config(materialized='view') }}

-- Every feed but transactions, with the column that names each row.
{% set record_ids = {
    'accounts': 'account_id', 'parties': 'party_id', 'branches': 'branch_id',
    'account_holders': "account_id || ':' || party_id",
    'exchange_rates': rate_name(),
    'balances': 'balance_id', 'balance_transactions': 'transaction_id',
    'suspicions': 'suspicion_id', 'filings': 'subject_id', 'reviews': 'subject_id', 'alert_decisions': 'alert_id',
    'settings': 'name', 'amount_limits': 'limit_type', 'sign_policy': 'purpose', 'rule_policy': 'rule_code',
    'code_aliases': 'source_code', 'exemptions': 'party_id', 'reporting_rules': 'duty', 'currencies': 'currency_code',
    'ledger_accounts': 'ledger_account', 'transaction_definitions': 'ledger_event', 'posting_rules': 'ledger_event',
    'monitoring_parameters': 'rule_code', 'high_risk_countries': 'country',
    'control_totals': 'file_name', 'feed_expectations': 'stream_type', 'scorecard': 'feature',
    'watchlist': 'coalesce(entry_id, name)',
} %}

{% for feed, record_id in record_ids.items() %}
    select
        '{{ feed }}' as feed,
        row_id,
        batch_id,
        source_row,
        {{ record_id }} as record_id,
        -- Another day's balance corrects nothing.
        {{ 'cast(balance_date as string)' if feed == 'balances' else 'cast(null as string)' }} as record_date,
        outcome,
        problems
    from {{ ref('stg_' ~ feed) }}
    {{ 'union all' if not loop.last }}
{% endfor %}
