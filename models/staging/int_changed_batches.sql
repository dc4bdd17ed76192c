with away as (
    select versions.branch_id
    from {{ ref('int_branch_versions') }} as versions
    inner join {{ ref('int_settings') }} as settings on versions.branch_zone <> settings.time_zone
),

-- A first row moves no time if it is in the institution's zone, nor does a later one in the same place.
placed as (
    select
        branch_id,
        batch_id,
        {{ fingerprint(['time_zone', 'state', 'country', 'is_deleted']) }} as place,
        min(row_id) over (partition by branch_id) = row_id as is_first
    from {{ ref('stg_branches') }}
    where outcome = 'ACCEPTED'
),

unsettled_branches as (
    select
        placed.branch_id,
        placed.batch_id,
        min(placed.place) over one_branch <> max(placed.place) over one_branch
        or (placed.is_first and placed.branch_id in (select away.branch_id from away)) as may_move
    from placed
    window one_branch as (partition by placed.branch_id)
),

transaction_batches as (
    select min(batch_id) as first_batch_id from {{ source('landing', 'batches') }}
    where feed = 'transactions'
)

-- Times that were read in the old zone now mean something else.
select branches.batch_id
from unsettled_branches as branches
inner join transaction_batches on branches.batch_id > transaction_batches.first_batch_id
where
    branches.may_move
    and exists (
        select 1 from {{ source('landing', 'transactions') }} as used
        where used.branch_id = branches.branch_id and used.batch_id < branches.batch_id
    )

union distinct

-- A row that comes back goes before rows that have been read already.
select {{ batch_of('landed_row_id') }} as batch_id from {{ ref('int_returned_rows') }}
