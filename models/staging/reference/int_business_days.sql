with days as (
    -- 1970 to 2070. The last year is there only for deadlines that run into it.
    select
        date '1970-01-01' + cast(day_number as int) as calendar_date,
        cast((day_number + 3) % 7 + 1 as int) as iso_weekday
    from range(36890) as numbers (day_number)
),

regions as (
    select code as region from {{ ref('codes') }}
    where dimension = 'state'
    union all
    select 'NZ' as region
),

holidays as (
    select
        holiday_date,
        {{ each_piece('regions', ' ') }} as region
    from {{ ref('holidays') }}
),

marked as (
    select
        regions.region,
        days.calendar_date,
        days.iso_weekday,
        days.iso_weekday <= 5 and holidays.holiday_date is null as is_business_day
    from days
    cross join regions
    left join holidays on days.calendar_date = holidays.holiday_date and regions.region = holidays.region
)

select
    *,
    count(case when is_business_day then 1 end) over (partition by region order by calendar_date)
        as business_days_so_far
from marked
