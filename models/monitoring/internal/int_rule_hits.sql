{% set rules = [
    'rule_structuring', 'rule_third_party_cash', 'rule_rapid_movement', 'rule_fan_in', 'rule_fan_out',
    'rule_scatter_gather', 'rule_gather_scatter', 'rule_cycle', 'rule_split_payment', 'rule_dormant_account',
    'rule_failed_attempts', 'rule_high_risk_country', 'rule_sanctioned_party', 'rule_restricted_account',
    'rule_layering_chain',
] %}
{% set own_rules = var('extra_monitoring_rules', []) %}

with hits as (
    {% for rule in rules + own_rules %}
        select
            rule_code,
            business_date,
            party_id,
            account_id,
            transaction_id,
            cast(score as int) as score,
            reason
        from {{ ref(rule) if loop.index <= rules | length else builtins.ref(rule) }}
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
