select
    34 as position,
    concat('only_in_', lower(seen_only_in)) as code,
    cast(count(*) as bigint) as item_count,
    'cross-border payment' as noun,
    case when seen_only_in = 'CORE' then 'with no message' else 'with no core-banking row' end as state,
    'regulatory.unmatched_payments' as action,
    false as is_urgent,
    true as needs_a_person,
    cast(null as date) as first_date,
    cast(null as date) as last_date
from {{ ref('unmatched_payments') }}
where reviewed_by is null
group by seen_only_in
