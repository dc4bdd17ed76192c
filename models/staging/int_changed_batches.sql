with branch_zones as (
    select
        branches.branch_id,
        branches.batch_id,
        branches.branch_zone as time_zone,
        lag(branches.branch_zone, 1, branches.local_zone)
            over (partition by branches.branch_id order by branches.row_id) as zone_before
    from {{ ref('stg_branches') }} as branches
    where branches.outcome = 'ACCEPTED'
),

unsettled_branches as (
    select
        branch_id,
        batch_id,
        time_zone <> zone_before
        or min(time_zone) over (partition by branch_id) <> max(time_zone) over (partition by branch_id) as may_move
    from branch_zones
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
