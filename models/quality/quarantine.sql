with rejected_transactions as (
    select * from {{ ref('int_rejected_transactions') }}
),

followed as (
    select * from {{ ref('int_corrections') }}
),

feed_rows as (
    select
        feed,
        row_id,
        batch_id,
        source_row,
        content_batch_id,
        record_id,
        {{ joined('rule_code') }} as rule_codes,
        {{ joined('detail', '; ') }} as reasons,
        raw_row,
        is_corrected
    from {{ ref('int_rejected_feed_rows') }}
    group by feed, row_id, batch_id, source_row, content_batch_id, record_id, raw_row, is_corrected
),

reviews as (
    select
        row_id,
        reviewed_by,
        not_reportable
    from {{ ref('int_row_reviews') }}
    union all
    select
        row_id,
        reviewed_by,
        not_reportable
    from ({{ reviews_of('feed_rows') }}) as reviewed
),

rejected as (
    select
        'transactions' as feed,
        rejected_transactions.row_id,
        rejected_transactions.batch_id,
        rejected_transactions.source_row,
        rejected_transactions.transaction_id as record_id,
        rejected_transactions.rule_codes,
        rejected_transactions.reasons,
        rejected_transactions.raw_row,
        followed.row_id is not null as is_followed,
        coalesce(followed.is_corrected, false) as is_corrected
    from rejected_transactions
    left join followed on rejected_transactions.row_id = followed.row_id

    union all

    select
        feed,
        row_id,
        batch_id,
        source_row,
        record_id,
        rule_codes,
        reasons,
        raw_row,
        is_corrected as is_followed,
        is_corrected
    from feed_rows
)

select
    rejected.feed,
    rejected.batch_id,
    batches.file_name,
    rejected.source_row,
    rejected.record_id,
    {{ place_of('coalesce(returned.naming_row_id, rejected.row_id)') }} as subject_id,
    rejected.rule_codes,
    rejected.reasons,
    rejected.raw_row,
    rejected.is_followed or reviews.row_id is not null as is_resolved,
    rejected.is_corrected,
    coalesce(reviews.not_reportable, false) as is_reviewed_not_reportable,
    reviews.reviewed_by,
    rejected.row_id
from rejected
left join {{ source('landing', 'batches') }} as batches on rejected.batch_id = batches.batch_id
left join {{ ref('int_returned_rows') }} as returned on rejected.row_id = returned.row_id and returned.is_live
left join reviews on rejected.row_id = reviews.row_id
