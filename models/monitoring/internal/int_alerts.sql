with ranked as (
    select
        *,
        row_number() over (partition by alert_id order by score desc, business_date desc, reason asc) as precedence,
        min(case when business_date = alert_date then account_id end) over (partition by alert_id) as first_account_id,
        max(business_date) over (partition by alert_id) as last_date
    from {{ ref('int_episodes') }}
),

pieces as (
    select distinct
        alert_id,
        transaction_id,
        evidence_date,
        reporting_amount
    from {{ ref('int_episodes') }}
),

evidence as (
    select
        alert_id,
        count(*) as transaction_count,
        min(evidence_date) as first_date,
        sum(reporting_amount) as total
    from pieces
    group by alert_id
),

decisions as (
    select
        *,
        row_number() over (partition by alert_id order by decided_at desc, row_id desc) as recency
    from {{ ref('stg_alert_decisions') }}
    where outcome = 'ACCEPTED'
)

select
    ranked.alert_id,
    ranked.rule_code,
    coalesce(ranked.party_id, holders.party_id) as party_id,
    ranked.first_account_id as account_id,
    ranked.alert_date,
    ranked.score,
    ranked.reason,
    evidence.first_date,
    ranked.last_date,
    evidence.transaction_count,
    cast(evidence.total as decimal(30, 2)) as reporting_amount,
    settings.reporting_currency_code,
    coalesce(decisions.decision, 'OPEN') as status,
    decisions.decided_at,
    decisions.decided_by,
    coalesce(ranked.last_date > {{ local_date('decisions.decided_at', 'settings.time_zone') }}, false)
        as has_activity_since_decision
from ranked
cross join {{ ref('int_settings') }} as settings
inner join evidence on ranked.alert_id = evidence.alert_id
left join decisions on ranked.alert_id = decisions.alert_id and decisions.recency = 1
left join {{ ref('int_primary_holders') }} as holders
    on
        ranked.first_account_id = holders.account_id
        and {{ in_force('holders', to_utc('ranked.alert_date + 1', 'settings.time_zone') ~ ' - interval 1 second') }}
where ranked.precedence = 1

union all

-- Another payment in the same name is no reason to look again.
select
    names.alert_id,
    'NAME_MATCH' as rule_code,
    names.party_id,
    names.account_id,
    names.first_date as alert_date,
    names.score,
    names.reason,
    names.first_date,
    names.last_date,
    names.transaction_count,
    cast(names.total as decimal(30, 2)) as reporting_amount,
    settings.reporting_currency_code,
    coalesce(decisions.decision, 'OPEN') as status,
    decisions.decided_at,
    decisions.decided_by,
    false as has_activity_since_decision
from {{ ref('int_name_alerts') }} as names
cross join {{ ref('int_settings') }} as settings
left join decisions on names.alert_id = decisions.alert_id and decisions.recency = 1
