with gaps as (
    select
        *,
        concat_ws(':', problem, stream_type, stream, cast(first_date as string)) as gap_id,
        case
            when stream_type = 'ALL' then 'transactions'
            else concat('rows from ', lower(replace(stream_type, '_', ' ')), ' ', stream)
        end as what,
        case
            when last_date is null then coalesce('since ' || cast(last_seen_date as string), 'yet')
            when last_date = first_date then concat('on ', cast(first_date as string))
            else concat('from ', cast(first_date as string), ' to ', cast(last_date as string))
        end as period
    from {{ ref('int_gaps') }}
),

reviews as (
    select * from {{ ref('int_reviews') }}
    where feed = 'transactions'
)

select
    gaps.gap_id,
    gaps.problem,
    gaps.stream_type,
    gaps.stream,
    gaps.first_date,
    gaps.last_date,
    gaps.alarm_date,
    gaps.is_urgent,
    gaps.row_count,
    gaps.usual_row_count,
    concat(
        case when gaps.row_count = 0 then 'no' else concat('only ', cast(gaps.row_count as string)) end,
        ' ', gaps.what, ' ', gaps.period,
        coalesce(', where about ' || cast(nullif(gaps.usual_row_count, 0) as string) || ' were expected', '')
    ) as detail,
    reviews.subject_id is not null as is_resolved,
    reviews.reviewed_by
from gaps
left join reviews on gaps.gap_id = reviews.subject_id
