{{ config(materialized='view') }}

with stated as (
    select
        expectations.*,
        coalesce(codes.code, expectations.stream, 'transactions') as stream_name
    from {{ ref('stg_feed_expectations') }} as expectations
    left join {{ ref('int_codes') }} as codes
        on
            codes.dimension
            = case expectations.stream_type when 'CHANNEL' then 'channel' when 'CASH_TYPE' then 'transaction_type' end
            and codes.match_key = {{ match_key('expectations.stream') }}
    where expectations.is_latest
),

ranked as (
    select
        *,
        row_number() over (partition by stream_type, upper(stream_name) order by row_id desc) as recency
    from stated
)

select
    stream_type,
    upper(stream_name) as stream,
    days,
    min_rows,
    coalesce(max_silent_days, 0) as max_silent_days,
    effective_from
from ranked
where recency = 1
