with hits as (
    select * from {{ ref('int_rule_hits') }} as hits
    where not exists (
        select 1 from {{ ref('int_routine_hits') }} as routine
        where
            routine.rule_code = hits.rule_code
            and routine.subject = hits.subject
            and routine.business_date = hits.business_date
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
)

select
    concat('AL-', upper(substr(
        md5(concat_ws('|', hits.rule_code, hits.subject, cast(episodes.alert_date as string))), 1, 16
    ))) as alert_id,
    episodes.alert_date,
    hits.*
from hits
inner join episodes
    on
        hits.rule_code = episodes.rule_code
        and hits.subject = episodes.subject
        and hits.business_date = episodes.business_date
