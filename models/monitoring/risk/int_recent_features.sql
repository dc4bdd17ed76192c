{{ config(materialized='view') }}

-- Dates with activity are counted, so that one mistyped year cannot push the real ones out.
with recent_days as (
    select business_date from {{ ref('int_amount_shares') }}
    group by business_date
    order by business_date desc
    limit 367
)

select * from {{ ref('transaction_features') }}
where
    business_date >= (
        select case when count(*) < 367 then {{ unknown_date() }} else min(recent_days.business_date) end
        from recent_days
    )
