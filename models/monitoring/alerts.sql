with prioritised as (
    select
        alerts.*,
        {{ risk_score(
            combined('strengths.behaviour', 'strengths.strength')
            ~ ' * cast(coalesce(greatest(parties.weight, accounts.weight), 1) as double)'
        ) }} as priority,
        alerts.rule_code in ('SANCTIONED_PARTY', 'NAME_MATCH', 'RESTRICTED_ACCOUNT', 'STRUCTURING') as is_mandatory,
        alerts.status = 'OPEN' or alerts.has_activity_since_decision as is_open
    from {{ ref('int_alerts') }} as alerts
    inner join {{ ref('int_alert_strengths') }} as strengths on alerts.alert_id = strengths.alert_id
    left join {{ ref('int_risk_weights') }} as parties on 'party ' || alerts.party_id = parties.subject
    left join {{ ref('int_risk_weights') }} as accounts on 'account ' || alerts.account_id = accounts.subject
),

queued as (
    select
        *,
        case
            when is_open
                then row_number() over (partition by is_open order by is_mandatory desc, priority desc, alert_id asc)
        end as queue_position
    from prioritised
)

-- A mandatory alert is in the queue however many there are. Any other waits its turn, and is never hidden.
select
    queued.alert_id,
    queued.rule_code,
    queued.party_id,
    queued.account_id,
    queued.alert_date,
    queued.score,
    queued.reason,
    queued.first_date,
    queued.last_date,
    queued.transaction_count,
    queued.reporting_amount,
    queued.reporting_currency_code,
    queued.status,
    queued.decided_at,
    queued.decided_by,
    queued.has_activity_since_decision,
    queued.priority,
    queued.is_mandatory,
    cast(queued.queue_position as bigint) as queue_position,
    queued.is_open and (queued.is_mandatory or coalesce(queued.queue_position <= settings.alert_capacity, true))
        as is_queued
from queued
cross join {{ ref('int_settings') }} as settings
