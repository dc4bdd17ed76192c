with suspicions as (
    select * from {{ ref('smr') }}
),

quarantine as (
    select * from {{ ref('int_open_quarantine') }}
    where is_restricted
)

-- These deadlines have a time of day, so each item holds between two instants.
select
    10 as position,
    case when sides.is_late then 'smr_overdue' else 'smr_due' end as code,
    cast(1 as bigint) as item_count,
    concat('SMR ', suspicions.suspicion_id, case when sides.is_late then ' overdue since' else ' due by' end) as state,
    'fincrime export smr' as action,
    suspicions.due_at,
    case when sides.is_late then suspicions.due_at end as after_time,
    case when not sides.is_late then suspicions.due_at end as until_time
from suspicions
cross join (values (true), (false)) as sides (is_late)
where suspicions.filed_at is null

union all

select
    11 as position,
    'restricted_quarantine' as code,
    count(*) as item_count,
    concat(
        cast(count(*) as string),
        case when count(*) = 1 then ' suspicion or filing' else ' suspicions or filings' end,
        ' in quarantine'
    )
        as state,
    'quality.quarantine' as action,
    null as due_at,
    null as after_time,
    null as until_time
from quarantine

union all

select
    12 as position,
    'smr_needs_amendment' as code,
    count(*) as item_count,
    concat(cast(count(*) as string), case when count(*) = 1 then ' filed SMR' else ' filed SMRs' end, ' to amend')
        as state,
    'restricted.smr' as action,
    null as due_at,
    null as after_time,
    null as until_time
from suspicions
where needs_amendment
