with alerts as (
    select
        *,
        status <> 'CLOSED' or has_activity_since_decision as is_standing
    from {{ ref('int_alerts') }}
),

evidence as (
    select
        episodes.*,
        alerts.is_standing,
        strengths.strength
    from {{ ref('int_episodes') }} as episodes
    inner join alerts on episodes.alert_id = alerts.alert_id
    inner join {{ ref('int_alert_strengths') }} as strengths on episodes.alert_id = strengths.alert_id
),

-- A person has looked at these, and found nothing.
cleared as (
    select transaction_id from evidence
    group by transaction_id
    having not bool_or(is_standing)
),

sides as (
    select * from (values ('SUBJECT'), ('DEBIT'), ('CREDIT')) as sides (side)
),

-- Every account in a chain or a split payment is party to it. In other patterns, the far side may be a victim.
signals as (
    select distinct
        case sides.side
            when 'SUBJECT' then evidence.account_id
            when 'DEBIT' then evidence.debit_account_id
            else evidence.credit_account_id
        end as account_id,
        evidence.business_date,
        evidence.alert_id,
        evidence.rule_code,
        cast(null as string) as transaction_id,
        cast(evidence.strength * case
            when sides.side = 'SUBJECT' then 1
            when evidence.rule_code in ('CYCLE', 'SCATTER_GATHER', 'SPLIT_PAYMENT', 'LAYERING_CHAIN') then 1
            else 0.25
        end as decimal(14, 4)) as strength
    from evidence
    cross join sides
    where evidence.is_standing
    union all
    select
        alerts.account_id,
        alerts.alert_date as business_date,
        alerts.alert_id,
        alerts.rule_code,
        null as transaction_id,
        cast(strengths.strength as decimal(14, 4)) as strength
    from alerts
    inner join {{ ref('int_alert_strengths') }} as strengths on alerts.alert_id = strengths.alert_id
    where alerts.rule_code = 'NAME_MATCH' and alerts.is_standing
    union all
    select
        case sides.side when 'DEBIT' then behaviour.debit_account_id else behaviour.credit_account_id end as account_id,
        behaviour.business_date,
        null as alert_id,
        null as rule_code,
        behaviour.transaction_id,
        cast(behaviour.strength as decimal(14, 4)) as strength
    from {{ ref('int_transaction_strengths') }} as behaviour
    cross join sides
    left join cleared on behaviour.transaction_id = cleared.transaction_id
    where sides.side <> 'SUBJECT' and cleared.transaction_id is null
)

select * from signals
where account_id is not null
