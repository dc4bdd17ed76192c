select
    case when kind = 'DOUBT' then 80 else 81 end as position,
    concat(lower(kind), '_causes') as code,
    cast(count(*) as bigint) as item_count,
    'cause' as noun,
    concat(
        'of ', cast(sum(row_count) as string), ' ', lower(kind), case when sum(row_count) = 1 then '' else 's' end
    ) as state,
    'fincrime review' as action,
    false as is_urgent,
    false as needs_a_person,
    cast(null as date) as first_date,
    cast(null as date) as last_date
from {{ ref('causes') }}
-- Every bank has outliers.
where code <> 'amount_outlier'
group by kind
