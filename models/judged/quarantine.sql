with rejected_transactions as (
    select * from {{ ref('int_rejected_transactions') }}
),

followed as (
    select * from {{ ref('int_corrections') }}
),

reviews as (
    select * from {{ ref('int_reviews') }}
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
        {{ joined('rule_code') }} as rule_codes,
        {{ joined('detail', '; ') }} as reasons,
        raw_row,
        is_corrected as is_followed,
        is_corrected
    from {{ ref('int_rejected_feed_rows') }}
    group by feed, row_id, batch_id, source_row, record_id, raw_row, is_corrected
),

named as (
    select
        *,
        {{ row_name('batch_id', 'source_row') }} as subject_id
    from rejected
)

select
    named.feed,
    named.batch_id,
    batches.file_name,
    named.source_row,
    named.record_id,
    named.subject_id,
    named.rule_codes,
    named.reasons,
    named.raw_row,
    named.is_followed or coalesce(by_row.subject_id, by_id.subject_id) is not null as is_resolved,
    named.is_corrected,
    coalesce(by_row.not_reportable, by_id.not_reportable, false) as is_reviewed_not_reportable,
    coalesce(by_row.reviewed_by, by_id.reviewed_by) as reviewed_by,
    named.row_id
from named
left join {{ ref('stg_batches') }} as batches on named.batch_id = batches.batch_id
left join reviews as by_row on named.feed = by_row.feed and named.subject_id = by_row.subject_id
-- A review cannot speak for a row that came after it.
left join reviews as by_id
    on named.feed = by_id.feed and named.record_id = by_id.subject_id and named.row_id < by_id.last_row_id
