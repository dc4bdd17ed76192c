with rates as (
    {{ staged_feed('exchange_rates') }}
),

-- The row as it arrived tells a central bank's own file from a plain one that only credits it.
published as (
    select
        landed.row_id,
        publishers.time_zone,
        publishers.published_hour
    from ({{ live_rows('exchange_rates') }}) as landed
    inner join {{ ref('rate_publishers') }} as publishers on landed.rate_source = publishers.rate_source
    where instr(landed.raw_row, concat('"', publishers.header)) > 0
),

dated as (
    select
        rates.*,
        {{ local_date('rates.rate_at', 'rates.local_zone') }} as stated_date
    from rates
)

select
    dated.*,
    coalesce({{ to_utc(
        'cast(dated.stated_date as timestamp) + interval 1 hour * published.published_hour', 'published.time_zone'
    ) }}, dated.rate_at) as applies_from,
    dated.rate_at_is_date and published.row_id is null as applies_all_day
from dated
left join published on dated.row_id = published.row_id and dated.rate_at_is_date
