with days as (
    select * from {{ ref('int_stream_days') }}
),

past as (
    select * from days
    where calendar_date <= newest_date
),

-- The same weekday in the eight weeks before, or in a new stream's first five. A silence is no precedent for itself.
precedents as (
    select
        days.stream_type,
        days.stream,
        days.calendar_date,
        past.row_count,
        row_number() over (partition by days.stream_type, days.stream, days.calendar_date order by past.row_count)
            as position,
        count(*) over (partition by days.stream_type, days.stream, days.calendar_date) as weeks
    from days
    inner join range(13) as steps (step) on steps.step <> 8
    inner join past
        on
            days.stream_type = past.stream_type and days.stream = past.stream and days.start_date = past.start_date
            and past.calendar_date = days.calendar_date + cast((steps.step - 8) * 7 as int)
    where
        not past.is_holiday and (steps.step < 8 or past.calendar_date < days.start_date + 35)
        and (days.row_count > 0 or past.row_count > 0 or days.last_seen_date <> past.last_seen_date)
),

weekdays as (
    select
        stream_type,
        stream,
        calendar_date,
        count(*) as weeks,
        max(case when position = {{ quotient('(weeks + 1)', 2) }} then row_count end) as median_rows,
        min(nullif(row_count, 0)) as least_rows,
        count(*) >= 2 and count(nullif(row_count, 0)) * 5 >= count(*) * 4 as is_habit
    from precedents
    group by stream_type, stream, calendar_date
),

-- Until there are weeks to go by, the whole feed is expected on a business day if it had all of five others.
business_days as (
    select
        start_date,
        count(nullif(row_count, 0)) as with_rows,
        count(*) as in_all,
        min(nullif(row_count, 0)) as least_rows
    from past
    where stream_type = 'ALL' and is_business_day and calendar_date < start_date + 21
    group by start_date
),

compared as (
    select
        days.*,
        weekdays.least_rows,
        case when weekdays.is_habit then weekdays.median_rows else 0 end as weekday_rows,
        case
            when
                days.is_business_day and coalesce(weekdays.weeks, 0) < 2 and days.calendar_date < days.start_date + 21
                and days.calendar_date < days.newest_date
                and business_days.with_rows >= 5 and business_days.in_all = business_days.with_rows + 1
                then business_days.least_rows
        end as first_weeks_rows
    from days
    left join weekdays
        on
            days.stream_type = weekdays.stream_type and days.stream = weekdays.stream
            and days.calendar_date = weekdays.calendar_date
    left join business_days on days.stream_type = 'ALL' and days.start_date = business_days.start_date
)

select
    stream_type,
    stream,
    calendar_date,
    is_business_day,
    is_holiday,
    row_count,
    least_rows,
    last_seen_date,
    start_date,
    newest_date,
    first_weeks_rows is not null as is_in_first_weeks,
    cast(case
        when not is_holiday then coalesce(first_weeks_rows, weekday_rows)
        -- A holiday is like a Sunday, unless the stream has closed for most holidays before.
        when
            sum(case when not is_holiday then 0 when row_count > 0 then 1 else -1 end) over (
                partition by stream_type, stream order by calendar_date rows between unbounded preceding and 1 preceding
            ) >= 0
            then coalesce(max(case when iso_weekday = 7 then weekday_rows end) over (
                partition by stream_type, stream order by calendar_date rows between 7 preceding and 1 preceding
            ), 0)
        else 0
    end as bigint) as usual_rows
from compared
