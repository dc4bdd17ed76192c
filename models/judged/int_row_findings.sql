{{ config(materialized='restated', meta={'restate_by': 'business_date'}) }}

-- The rules that judge a row by itself, and so can reject it.
{% set rules = [
    'rule_unreadable_values', 'rule_timing', 'rule_sign', 'rule_withdrawn_currency', 'rule_total',
    'rule_payment_method', 'rule_conversion', 'rule_provenance', 'rule_amount_limits', 'rule_doubtful_point',
    'rule_implausible_date',
] %}

with broken as (
    {% for rule in rules %}
        select
            row_id,
            business_date,
            rule_code,
            detail,
            policy_version
        from {{ ref(rule) }}
        where {{ restating() }}
        {{ 'union all' if not loop.last }}
    {% endfor %}
)

select
    broken.row_id,
    transactions.batch_id,
    transactions.source_row,
    transactions.transaction_id,
    broken.rule_code,
    coalesce(policies.ruling, 'REJECT') as severity,
    broken.detail,
    nullif(concat_ws('; ', broken.policy_version, policies.policy_version), '') as policy_version,
    broken.business_date
from broken
inner join {{ ref('int_transaction_rows') }} as transactions on broken.row_id = transactions.row_id
left join {{ ref('int_policies') }} as policies
    on
        policies.policy = 'rule_policy'
        and broken.rule_code = policies.subject
        and {{ in_force('policies', 'coalesce(transactions.transaction_at, transactions.loaded_at)') }}
where
    {{ restating('transactions.business_date') }}
    -- The fields of a malformed row may sit under the wrong headers, so no other rule judges them.
    and (broken.rule_code = 'malformed_row' or coalesce(transactions.problems, '') not like 'malformed_row%')
