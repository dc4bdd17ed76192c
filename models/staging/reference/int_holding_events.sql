with steps as (
    select * from {{ ref('int_snapshot_changes') }}
    where feed = 'account_holders'
),

stated as (
    select
        holders.account_id,
        holders.party_id,
        holders.row_id,
        holders.content_batch_id,
        holders.holder_type,
        holders.is_signatory,
        holders.loaded_at,
        coalesce(holders.unstated, '') as unstated,
        coalesce(holders.is_deleted, false) as is_deleted,
        holders.outcome = 'ACCEPTED' or steps.row_id is not null as is_news,
        {{ local_to_branch('holders.valid_from', 'holders.valid_from_is_date', 'zones.time_zone') }} as valid_from,
        {{ local_to_branch('holders.valid_to', 'holders.valid_to_is_date', 'zones.time_zone') }} as valid_to,
        coalesce(holders.changed_at, {{ local_to_branch('snapshots.snapshot_at', 'true', 'zones.time_zone') }})
            as told_at
    from {{ ref('stg_account_holders') }} as holders
    cross join {{ ref('int_settings') }} as settings
    left join steps on holders.row_id = steps.row_id
    left join {{ ref('int_snapshots') }} as snapshots on holders.batch_id = snapshots.batch_id
    left join {{ ref('int_account_zones') }} as zones on holders.account_id = zones.account_id
    where
        holders.outcome = 'ACCEPTED' or steps.row_id is not null
        -- A repeated row is news only after something ended its holding.
        or (holders.outcome = 'DUPLICATE' and holders.account_id in (
            select absences.subject_id from steps as absences
            where absences.is_absent
            union all
            select deleted.account_id from {{ ref('stg_account_holders') }} as deleted
            where deleted.is_deleted
        ))
),

-- A row with an end and no start, or with no dates at all, speaks of the holding that is in force.
held as (
    select
        *,
        case
            when valid_from is not null then valid_from
            when valid_to is not null or (told_at is null and {{ lists('unstated', "'valid_from'") }}) then null
            else coalesce(told_at, {{ start_of_time() }})
        end as own_start
    from stated
    where not is_deleted
),

starts as (
    select * from held
    where is_news and own_start is not null
),

in_force as (
    select
        held.row_id,
        max(starts.own_start) as starts_at
    from held
    inner join starts on held.account_id = starts.account_id and held.party_id = starts.party_id
    where held.own_start is null and coalesce(starts.own_start < held.valid_to, starts.row_id < held.row_id)
    group by held.row_id
),

deletes as (
    select
        *,
        coalesce(valid_to, told_at, loaded_at) as ends_at
    from stated
    where is_deleted and is_news
),

openings as (
    select
        held.account_id,
        held.party_id,
        held.row_id,
        held.content_batch_id,
        held.holder_type,
        held.is_signatory,
        held.unstated,
        held.is_news,
        held.valid_from,
        held.valid_to,
        held.told_at,
        held.loaded_at,
        coalesce(held.own_start, in_force.starts_at, {{ start_of_time() }}) as starts_at
    from held
    left join in_force on held.row_id = in_force.row_id
    union all
    -- A delete of a holding that we had not heard of shows that it was held until then.
    select
        deletes.account_id,
        deletes.party_id,
        deletes.row_id,
        deletes.content_batch_id,
        deletes.holder_type,
        deletes.is_signatory,
        deletes.unstated,
        deletes.is_news,
        deletes.valid_from,
        deletes.ends_at as valid_to,
        deletes.told_at,
        deletes.loaded_at,
        coalesce(deletes.valid_from, {{ start_of_time() }}) as starts_at
    from deletes
    where not exists (
        select 1 from held
        where
            held.account_id = deletes.account_id and held.party_id = deletes.party_id
            and coalesce(held.own_start <= deletes.ends_at, true)
    )
),

endings as (
    select
        deletes.account_id,
        deletes.party_id,
        deletes.row_id,
        deletes.ends_at
    from deletes
    -- Deleting an old holding does not end the one that followed it.
    where
        not exists (
            select 1 from starts
            where
                starts.account_id = deletes.account_id and starts.party_id = deletes.party_id
                and starts.valid_from > deletes.valid_from and starts.valid_from <= deletes.ends_at
        )
    union all
    select
        steps.subject_id as account_id,
        steps.party_id,
        steps.row_id,
        {{ local_to_branch('steps.snapshot_at', 'true', 'zones.time_zone') }} as ends_at
    from steps
    cross join {{ ref('int_settings') }} as settings
    left join {{ ref('int_account_zones') }} as zones on steps.subject_id = zones.account_id
    where steps.is_absent
),

-- A row that comes after its holding ended starts it again.
events as (
    select
        row_id,
        starts_at as happened_at,
        valid_from is not null as is_dated
    from openings
    where is_news
    union distinct
    select
        openings.row_id,
        coalesce(openings.told_at, greatest(openings.loaded_at, endings.ends_at)) as happened_at,
        false as is_dated
    from openings
    inner join endings on openings.account_id = endings.account_id and openings.party_id = endings.party_id
    where
        openings.starts_at <= endings.ends_at
        and coalesce(nullif(openings.told_at, endings.ends_at) > endings.ends_at, openings.row_id > endings.row_id)
)

select
    openings.account_id,
    openings.party_id,
    openings.row_id,
    events.happened_at,
    false as is_ending,
    events.is_dated,
    openings.content_batch_id,
    openings.unstated,
    openings.holder_type,
    openings.is_signatory,
    openings.valid_to
from events
inner join openings on events.row_id = openings.row_id

union all

select
    account_id,
    party_id,
    row_id,
    ends_at as happened_at,
    true as is_ending,
    false as is_dated,
    null as content_batch_id,
    null as unstated,
    null as holder_type,
    null as is_signatory,
    null as valid_to
from endings
