with deletes as (
    select
        transaction_id,
        max(row_id) as row_id,
        max_by(content_batch_id, row_id) as batch_id
    from {{ ref('int_transaction_rows') }}
    where is_deleted and problems like 'deleted_at_source%'
    group by transaction_id
)

-- A sound row that comes after a delete puts the transaction back.
select
    deletes.transaction_id,
    deletes.batch_id,
    max(states.row_id) < deletes.row_id as is_deleted
from deletes
inner join {{ ref('int_valid_transactions') }} as states on deletes.transaction_id = states.transaction_id
group by deletes.transaction_id, deletes.batch_id, deletes.row_id
