with flows as (
    select count(*) as flow_count from {{ ref('int_pair_history') }}
    where business_date >= (select min(signals.business_date) from {{ ref('int_signals') }} as signals)
),

counted as (
    select
        feature,
        value,
        sum(count(*)) over (partition by feature order by value desc) as count_from_here
    from {{ ref('int_signals') }}
    group by feature, value
)

-- A signal is divided by two more than the bank's own 98th percentile, so one that is loud everywhere counts for
-- little. The 200 keep a handful of transactions from being their own yardstick.
select
    counted.feature,
    cast(
        2 + coalesce(max(case when counted.count_from_here * 50 > flows.flow_count + 200 then counted.value end), 0)
        as decimal(12, 4)
    ) as scale
from counted
cross join flows
group by counted.feature
