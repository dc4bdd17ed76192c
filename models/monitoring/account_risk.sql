with accounts as (
    select
        account_id,
        max(case when alert_id is null then strength end) as behaviour,
        max(case when alert_id is not null then strength end) as alerted,
        count(distinct alert_id) as alert_count,
        {{ joined('rule_code') }} as rule_codes
    from {{ ref('int_account_signals') }}
    group by account_id
)

select
    accounts.account_id,
    {{ risk_score(
        combined('accounts.behaviour', 'accounts.alerted') ~ ' * cast(coalesce(weights.weight, 1) as double)'
    ) }} as score,
    cast(accounts.alert_count as bigint) as alert_count,
    accounts.rule_codes,
    weights.risk_rating,
    reasons.reasons
from accounts
left join {{ ref('int_risk_weights') }} as weights on 'account ' || accounts.account_id = weights.subject
left join {{ ref('int_account_reasons') }} as reasons on accounts.account_id = reasons.account_id
