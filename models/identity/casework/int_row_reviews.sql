with reviews as (
    select * from {{ ref('int_reviews') }}
    where feed = 'transactions'
),

named_rows as (
    select
        'transactions' as feed,
        row_id,
        batch_id,
        source_row,
        transaction_id as record_id,
        content_batch_id
    from {{ ref('int_transaction_rows') }}
    where
        exists (select 1 from reviews)
        and (
            transaction_id in (select reviews.subject_id from reviews)
            or row_id - row_id % 1000 in (select reviews.named_row_id from reviews)
        )
)

select
    row_id,
    record_id as transaction_id,
    review_row_id,
    made_batch_id,
    reviewed_by,
    not_reportable,
    names_row,
    names_feed,
    covers_shared_ids,
    accepted_batch_id
from ({{ reviews_of('named_rows') }}) as reviewed
