{{ config(materialized='restated', meta={'restate_by': 'business_date', 'lookback_days': 60}) }}

with counts as (
    select
        is_cash,
        business_date,
        day_number,
        {{ amount_band('reporting_amount') }} as band,
        count(*) as flow_count
    from {{ ref('int_flows') }}
    where {{ restating_or_before() }} and is_new_pair
    group by all
),

days as (
    select
        is_cash,
        business_date,
        sum(sum(flow_count)) over {{ days_around(60, 0, 'is_cash') }} as recent_count,
        day_number - min(day_number) over {{ days_around(60, 0, 'is_cash') }} + 1 as days_seen
    from counts
    group by is_cash, business_date, day_number
),

bands as (
    select
        is_cash,
        business_date,
        band,
        sum(flow_count) over {{ days_around(60, 0, 'is_cash, band') }} as band_count
    from counts
)

-- Until a bank has some history, 200 imagined flows spread over 40 bands stand in for it.
select
    bands.is_cash,
    bands.band,
    cast(days.days_seen as int) as days_seen,
    cast(bands.band_count + 5 as bigint) as band_count,
    cast(days.recent_count + 200 as bigint) as recent_count,
    bands.business_date
from bands
inner join days on bands.is_cash = days.is_cash and bands.business_date = days.business_date
