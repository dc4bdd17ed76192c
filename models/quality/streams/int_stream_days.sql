with daily as (
    select * from {{ ref('int_daily_volumes') }}
),

expectations as (
    select * from {{ ref('int_expectations') }}
),

memberships as (
    select
        business_date,
        row_count,
        'ALL' as stream_type,
        'TRANSACTIONS' as stream
    from daily
    union all
    select
        business_date,
        row_count,
        'SOURCE' as stream_type,
        upper(source_system) as stream
    from daily
    union all
    select
        business_date,
        row_count,
        'CHANNEL' as stream_type,
        channel as stream
    from daily
    union all
    select
        daily.business_date,
        daily.row_count,
        'CASH_TYPE' as stream_type,
        daily.transaction_type as stream
    from daily
    inner join {{ ref('transaction_types') }} as types on daily.transaction_type = types.transaction_type
    where types.family = 'CASH'
),

volumes as (
    select
        stream_type,
        stream,
        business_date,
        cast(sum(row_count) as bigint) as row_count
    from memberships
    where stream is not null
    group by stream_type, stream, business_date
),

span as (
    select
        min(business_date) as first_date,
        max(business_date) as newest_date
    from daily
),

streams as (
    select
        stream_type,
        stream,
        min(business_date) as first_date
    from (
        select
            stream_type,
            stream,
            business_date
        from volumes
        union all
        select
            expectations.stream_type,
            expectations.stream,
            coalesce(expectations.effective_from, span.first_date) as business_date
        from expectations
        cross join span
    ) as starts
    group by stream_type, stream
),

regions as (
    select region from {{ ref('int_settings') }}
    union distinct
    select state as region from {{ ref('int_branch_versions') }}
),

-- A holiday anywhere that the institution has a branch may close a stream.
working_days as (
    select
        calendar_date,
        iso_weekday,
        bool_and(is_business_day) as is_business_day
    from {{ ref('int_business_days') }}
    where region in (select regions.region from regions)
    group by calendar_date, iso_weekday
),

-- So may the weekend beside one.
calendar as (
    select
        *,
        not coalesce(case iso_weekday
            when 6 then lag(is_business_day, 1) over by_date and lead(is_business_day, 2) over by_date
            when 7 then lag(is_business_day, 2) over by_date and lead(is_business_day, 1) over by_date
            else is_business_day
        end, true) as is_holiday
    from working_days
    window by_date as (order by calendar_date)
),

-- A day with no data at all is one gap, and not one in every stream. The whole feed is also followed past its
-- newest day, so that the reader can tell when it has gone stale.
days as (
    select
        streams.stream_type,
        streams.stream,
        calendar.*,
        span.newest_date,
        coalesce(volumes.row_count, 0) as row_count
    from streams
    cross join span
    inner join calendar on calendar.calendar_date between streams.first_date and span.newest_date + 400
    left join
        volumes as everything
        on everything.stream_type = 'ALL' and calendar.calendar_date = everything.business_date
    left join volumes
        on
            streams.stream_type = volumes.stream_type and streams.stream = volumes.stream
            and calendar.calendar_date = volumes.business_date
    where streams.stream_type = 'ALL' or everything.row_count > 0
),

followed as (
    select
        *,
        max(case when row_count > 0 then calendar_date end) over (
            partition by stream_type, stream order by calendar_date rows between unbounded preceding and 1 preceding
        ) as last_seen_date
    from days
)

select
    *,
    -- After three silent weeks, a stream's habits are learned afresh.
    max(case when row_count > 0 and coalesce(calendar_date > last_seen_date + 21, true) then calendar_date end) over (
        partition by stream_type, stream order by calendar_date
    ) as start_date
from followed
