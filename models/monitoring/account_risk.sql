with evidence as (
    select episodes.*
    from {{ ref('int_episodes') }} as episodes
    inner join {{ ref('alerts') }} as alerts on episodes.alert_id = alerts.alert_id
    where alerts.status <> 'CLOSED' or alerts.has_activity_since_decision
),

-- Every account in a chain or a split payment is party to it. In other patterns, the far side may be a victim.
signals as (
    select
        account_id,
        rule_code,
        alert_id,
        score
    from evidence
    union all
    select
        debit_account_id as account_id,
        rule_code,
        alert_id,
        case when rule_code in ('CYCLE', 'SCATTER_GATHER', 'SPLIT_PAYMENT') then score else score * 0.25 end
            as score
    from evidence
    union all
    select
        credit_account_id as account_id,
        rule_code,
        alert_id,
        case when rule_code in ('CYCLE', 'SCATTER_GATHER', 'SPLIT_PAYMENT') then score else score * 0.25 end
            as score
    from evidence
),

by_rule as (
    select
        account_id,
        rule_code,
        max(score) as score,
        count(distinct alert_id) as alert_count
    from signals
    where account_id is not null
    group by account_id, rule_code
)

-- The strongest signal counts in full, and each other kind adds a fifth of its score.
select
    account_id,
    cast(max(score) + (sum(score) - max(score)) * 0.2 as decimal(9, 2)) as score,
    cast(sum(alert_count) as bigint) as alert_count,
    {{ joined('rule_code') }} as rule_codes
from by_rule
group by account_id
