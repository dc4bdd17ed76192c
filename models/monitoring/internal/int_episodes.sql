with ordinary as (
    select * from {{ ref('int_routine_hits') }}
    union distinct
    select * from {{ ref('int_bounced_hits') }}
    union distinct
    select * from {{ ref('int_takings_hits') }}
    union distinct
    select * from {{ ref('int_repeated_hits') }}
),

-- An alert that a person has decided on is never withdrawn as ordinary.
excused as (
    select ordinary.* from ordinary
    where not exists (
        select 1 from {{ ref('stg_alert_decisions') }} as decisions
        where decisions.alert_id = {{ alert_id('ordinary.rule_code', 'ordinary.subject', 'ordinary.business_date') }}
    )
),

hits as (
    select fired.* from {{ ref('int_rule_hits') }} as fired
    where not exists (
        select 1 from excused
        where
            excused.rule_code = fired.rule_code and excused.subject = fired.subject
            and excused.business_date = fired.business_date
    )
),

days as (
    select
        rule_code,
        subject,
        business_date,
        least(min(evidence_date), business_date) as first_evidence_date,
        lag(business_date) over (partition by rule_code, subject order by business_date) as date_before
    from hits
    group by rule_code, subject, business_date
),

-- An episode ends after two quiet weeks. It is named for its first day, which later days cannot change.
episodes as (
    select
        rule_code,
        subject,
        business_date,
        max(case when date_before is null or first_evidence_date > date_before + 14 then business_date end)
            over (partition by rule_code, subject order by business_date) as alert_date
    from days
),

decided as (
    select distinct alert_id from {{ ref('stg_alert_decisions') }}
),

-- A corrected time zone can move that day by one, and an alert that was decided keeps its name.
named as (
    select
        episodes.*,
        coalesce(
            same_day.alert_id,
            day_after.alert_id,
            day_before.alert_id,
            {{ alert_id('episodes.rule_code', 'episodes.subject', 'episodes.alert_date') }}
        ) as alert_id
    from episodes
    left join decided as same_day
        on same_day.alert_id = {{ alert_id('episodes.rule_code', 'episodes.subject', 'episodes.alert_date') }}
    left join decided as day_after
        on day_after.alert_id = {{ alert_id('episodes.rule_code', 'episodes.subject', 'episodes.alert_date + 1') }}
    left join decided as day_before
        on day_before.alert_id = {{ alert_id('episodes.rule_code', 'episodes.subject', 'episodes.alert_date - 1') }}
)

select
    named.alert_id,
    named.alert_date,
    hits.*
from hits
inner join named
    on
        hits.rule_code = named.rule_code
        and hits.subject = named.subject
        and hits.business_date = named.business_date
