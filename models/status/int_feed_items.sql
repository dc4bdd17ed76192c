with gaps as (
    select * from {{ ref('feed_health') }}
    where not is_resolved
),

-- Each gap joins the count on its alarm date.
so_far as (
    select
        problem,
        detail,
        alarm_date,
        count(*) over by_date as gap_count,
        bool_or(is_urgent) over by_date as is_any_urgent,
        lead(alarm_date) over by_date as next_date
    from gaps
    window by_date as (partition by problem order by alarm_date, gap_id)
)

select
    case problem when 'STALE' then 50 when 'SILENT' then 51 when 'MISSING_DAYS' then 52 else 53 end as position,
    concat('feed_', lower(problem)) as code,
    cast(gap_count as bigint) as item_count,
    cast(null as string) as noun,
    concat(detail, case when gap_count > 1 then concat(' (and ', cast(gap_count - 1 as string), ' more)') else '' end)
        as state,
    'quality.feed_health' as action,
    is_any_urgent as is_urgent,
    true as needs_a_person,
    alarm_date as first_date,
    next_date - 1 as last_date
from so_far
