with rejected as (
    select * from {{ ref('int_rejected_transactions') }}
),

identities as (
    select * from {{ ref('int_identities') }}
),

accepted as (
    select
        shared.*,
        repeats.is_current
    from {{ ref('int_shared_id_rows') }} as shared
    inner join {{ ref('int_repeated_transactions') }} as repeats on shared.row_id = repeats.row_id
    where repeats.outcome = 'ACCEPTED'
)

-- Any later state of the same transaction resolves a rejected row. It corrects it only if it restates the
-- same status, or becomes the current state, and was not recorded before it.
select
    rejected.row_id,
    bool_or(
        coalesce(accepted.recorded_at >= rejected.recorded_at, true)
        and (accepted.amount <> 0 or coalesce(rejected.amount = 0, false))
        and (accepted.is_current or coalesce(accepted.status = rejected.status, true))
    ) as is_corrected
from rejected
inner join identities on rejected.row_id = identities.row_id
inner join accepted on rejected.transaction_id = accepted.transaction_id and rejected.row_id < accepted.row_id
where identities.is_same_transaction
group by rejected.row_id
