with volumes as (
    select * from {{ ref('int_usual_volumes') }}
),

expectations as (
    select * from {{ ref('int_expectations') }}
),

-- How much a stream varies from week to week, against how much chance alone would make it vary.
steadiness as (
    select
        later.stream_type,
        later.stream,
        later.start_date,
        count(*) as pairs,
        sum(least(later.row_count + earlier.row_count, 1000)) as by_chance,
        sum(
            least(abs(later.row_count - earlier.row_count), 1000)
            * least(abs(later.row_count - earlier.row_count), 1000)
        )
            as seen
    from volumes as later
    inner join volumes as earlier
        on
            later.stream_type = earlier.stream_type and later.stream = earlier.stream
            and later.start_date = earlier.start_date and later.calendar_date = earlier.calendar_date + 7
    where
        not (later.is_holiday or earlier.is_holiday) and later.row_count + earlier.row_count > 0
        and later.calendar_date <= later.newest_date
    group by later.stream_type, later.stream, later.start_date
    having count(*) >= 10
),

days as (
    select
        volumes.*,
        expectations.stream is not null as is_stated,
        expectations.min_rows,
        expectations.max_silent_days,
        case
            when expectations.stream is null then volumes.usual_rows > 0
            when volumes.calendar_date < expectations.effective_from then false
            else expectations.days = 'EVERY_DAY' or volumes.is_business_day
        end as is_expected,
        -- By chance, 12 expected rows all fail to come about once in 160,000 times, and 6 once in 400.
        case when volumes.stream_type = 'ALL' then 6 else 12 end as telling_rows
    from volumes
    left join expectations on volumes.stream_type = expectations.stream_type and volumes.stream = expectations.stream
    where coalesce(expectations.days, '') <> 'NEVER'
),

silent_days as (
    select
        *,
        count(case when is_expected then 1 end) over so_far as days_missed,
        sum(case when is_expected then usual_rows else 0 end) over so_far as rows_missed,
        max(calendar_date) over (partition by stream_type, stream, last_seen_date) >= newest_date as is_ongoing
    from days
    where row_count = 0
    window so_far as (partition by stream_type, stream, last_seen_date order by calendar_date)
),

judged as (
    select
        silent_days.*,
        case
            when not silent_days.is_expected then false
            when silent_days.is_stated then silent_days.days_missed > silent_days.max_silent_days
            -- The newest day's files may still be on their way.
            when silent_days.is_ongoing and silent_days.days_missed < 2 then false
            else
                silent_days.is_in_first_weeks or silent_days.rows_missed >= silent_days.telling_rows
                -- A steady stream needs fewer rows to tell.
                or coalesce(
                    least(silent_days.rows_missed, 12) * steadiness.by_chance * (steadiness.pairs + 1)
                    >= silent_days.telling_rows * (steadiness.seen * steadiness.pairs + steadiness.by_chance),
                    false
                )
        end as is_telling
    from silent_days
    left join steadiness
        on
            silent_days.stream_type = steadiness.stream_type and silent_days.stream = steadiness.stream
            and silent_days.start_date = steadiness.start_date
),

silences as (
    select
        stream_type,
        stream,
        last_seen_date,
        bool_or(is_ongoing) as is_ongoing,
        min(case when is_expected then calendar_date end) as first_date,
        max(case when is_expected or is_ongoing then calendar_date end) as last_date,
        min(case when is_telling then calendar_date end) as telling_date,
        max(rows_missed) as usual_rows
    from judged
    group by stream_type, stream, last_seen_date
),

-- With no habit to go by, data is stale after a week, or twice the longest wait in the last three months.
patience as (
    select
        cast(least(greatest(
            coalesce(2 * max({{ day_number('calendar_date') }} - {{ day_number('last_seen_date') }}), 0), 7
        ), 62) as int) as days
    from volumes
    where stream_type = 'ALL' and row_count > 0 and calendar_date > newest_date - 92
),

-- A first or newest day may be only part of one.
low_days as (
    select
        *,
        row_count < coalesce(min_rows, 0) or (
            min_rows is null and not is_holiday and calendar_date > start_date
            and usual_rows >= 20 and row_count * 4 <= usual_rows and row_count * 2 < least_rows
        ) as is_low
    from days
    where row_count > 0 and is_expected and calendar_date < newest_date
),

low_runs as (
    select
        *,
        count(case when not is_low then 1 end) over (partition by stream_type, stream order by calendar_date) as run
    from low_days
)

select
    silences.stream_type,
    silences.stream,
    case
        when silences.stream_type <> 'ALL' then 'SILENT'
        when silences.is_ongoing then 'STALE'
        else 'MISSING_DAYS'
    end as problem,
    coalesce(silences.first_date, silences.last_seen_date + 1) as first_date,
    case when not silences.is_ongoing then silences.last_date end as last_date,
    coalesce(silences.telling_date, silences.last_seen_date + patience.days) + 1 as alarm_date,
    silences.telling_date is not null as is_urgent,
    silences.last_seen_date,
    cast(0 as bigint) as row_count,
    cast(case when silences.stream_type <> 'ALL' or not silences.is_ongoing then silences.usual_rows end as bigint)
        as usual_row_count
from silences
cross join patience
where silences.telling_date is not null or (silences.stream_type = 'ALL' and silences.is_ongoing)

union all

select
    stream_type,
    stream,
    'LOW_VOLUME' as problem,
    min(calendar_date) as first_date,
    max(calendar_date) as last_date,
    min(calendar_date) + 1 as alarm_date,
    false as is_urgent,
    max(calendar_date) as last_seen_date,
    cast(sum(row_count) as bigint) as row_count,
    cast(sum(coalesce(min_rows, usual_rows)) as bigint) as usual_row_count
from low_runs
where is_low
group by stream_type, stream, run
