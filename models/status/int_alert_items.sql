select
    70 as position,
    'open_alerts' as code,
    cast(count(*) as bigint) as item_count,
    'alert' as noun,
    case
        when bool_and(is_queued) then 'open'
        else concat('open, of which ', cast(count(case when is_queued then 1 end) as string), ' are in the queue')
    end as state,
    'monitoring.alerts' as action,
    false as is_urgent,
    true as needs_a_person,
    cast(null as date) as first_date,
    cast(null as date) as last_date
from {{ ref('int_open_alerts') }}
