with reviews as (
    select * from ({{ casework('reviews') }}) as stated
    where flag_code is not null
),

source_rows as (
    select * from {{ ref('int_transaction_rows') }}
    where exists (select 1 from reviews)
),

named as (
    select
        source_rows.row_id,
        source_rows.content_batch_id,
        reviews.row_id as review_row_id
    from source_rows
    inner join reviews on source_rows.row_id - source_rows.row_id % 1000 = reviews.transaction_row_id
    union all
    select
        source_rows.row_id,
        source_rows.content_batch_id,
        reviews.row_id as review_row_id
    from source_rows
    inner join reviews on source_rows.transaction_id = reviews.subject_id
)

select
    named.row_id,
    lower(reviews.flag_code) as rule_code,
    max_by(reviews.reviewed_by, reviews.row_id) as reviewed_by,
    max(reviews.reviewed_at) as reviewed_at
from named
inner join reviews on named.review_row_id = reviews.row_id
where named.content_batch_id < reviews.made_batch_id
group by named.row_id, lower(reviews.flag_code)
