-- The first branch, in its first zone, so that a move does not shift the dates before it.
with accounts as (
    select
        account_id,
        min_by(branch_id, row_id) as branch_id,
        min(batch_id) as batch_id
    from {{ ref('stg_accounts') }}
    where outcome = 'ACCEPTED' and branch_id is not null
    group by account_id
)

select
    accounts.account_id,
    branches.branch_zone as time_zone,
    accounts.batch_id
from accounts
inner join {{ ref('int_branch_versions') }} as branches on accounts.branch_id = branches.branch_id
inner join {{ ref('int_settings') }} as settings on branches.branch_zone <> settings.time_zone
where branches.valid_from = {{ start_of_time() }}
