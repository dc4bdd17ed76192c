-- What the loader counted must equal both the published counts and the rows really there.
with stored as (
    select batch_id from {{ ref('fct_transaction_events') }}
    union all
    select batch_id from {{ ref('quarantine') }}
    union all
    select batch_id from {{ ref('int_repeated_transactions') }}
    where outcome = 'DUPLICATE'
    union all
    select batch_id from {{ ref('int_feed_rows') }}
    where outcome <> 'QUARANTINED'
),

counts as (
    select
        batch_id,
        0 as landed,
        count(*) as stored,
        0 as stated,
        0 as explained
    from stored
    group by batch_id
    union all
    select
        batch_id,
        row_count as landed,
        0 as stored,
        0 as stated,
        0 as explained
    from {{ ref('stg_batches') }}
    where voided_by_batch_id is null
    union all
    select
        batch_id,
        0 as landed,
        0 as stored,
        row_count as stated,
        accepted_count + duplicate_count + quarantined_count as explained
    from {{ ref('batches') }}
)

select batch_id
from counts
group by batch_id
having sum(landed) <> sum(stored) or sum(landed) <> sum(stated) or sum(landed) <> sum(explained)
