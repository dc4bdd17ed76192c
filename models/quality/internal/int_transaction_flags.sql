{{ config(materialized='view') }}

-- The rules that judge an accepted transaction by its neighbours, and so can only flag it.
{% set rules = [
    'rule_references', 'rule_rolling_limits', 'rule_outlier', 'rule_possible_duplicate',
    'rule_balance_protection', 'rule_posting', 'rule_over_reversal', 'rule_status', 'rule_cash_side',
    'rule_accounts',
] %}

with flags as (
    {% for rule in rules %}
        select
            row_id,
            rule_code,
            detail,
            policy_version
        from {{ ref(rule) }}
        union all
    {% endfor %}
    select
        findings.row_id,
        findings.rule_code,
        findings.detail,
        findings.policy_version
    from {{ ref('int_row_findings') }} as findings
    where
        findings.severity = 'FLAG'
        and not exists (
            select 1 from {{ ref('int_repeated_transactions') }} as repeats
            where repeats.row_id = findings.row_id and repeats.outcome = 'DUPLICATE'
        )
)

select
    flags.*,
    {{ batch_of('coalesce(returned.landed_row_id, flags.row_id)') }} as batch_id
from flags
left join {{ ref('int_returned_rows') }} as returned on flags.row_id = returned.row_id and returned.is_live
