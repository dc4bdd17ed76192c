{% set rules = [
    'structuring', 'third_party_cash', 'rapid_movement', 'fan_in', 'fan_out', 'scatter_gather', 'gather_scatter',
    'cycle', 'split_payment', 'dormant_account', 'failed_attempts', 'high_risk_country', 'sanctioned_party',
    'restricted_account',
] + var('extra_monitoring_rules', []) %}

with hits as (
    {% for rule in rules %}
        select
            rule_code,
            business_date,
            party_id,
            account_id,
            transaction_id,
            cast(score as int) as score,
            reason
        from {{ ref(rule) }}
        {{ 'union all' if not loop.last }}
    {% endfor %}
)

select
    hits.*,
    coalesce('party ' || hits.party_id, 'account ' || hits.account_id, 'transaction ' || hits.transaction_id)
        as subject,
    facts.business_date as evidence_date,
    facts.transaction_type,
    facts.channel,
    facts.reporting_amount,
    facts.debit_account_id,
    facts.credit_account_id,
    facts.payer_id,
    facts.payee_id
from hits
left join {{ ref('fct_transactions') }} as facts on hits.transaction_id = facts.transaction_id
