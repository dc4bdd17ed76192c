with rejected_transactions as (
    select * from {{ ref('int_rejected_transactions') }}
),

-- Any later accepted row resolves a rejected one. It corrects it only if it restates the same state,
-- or becomes the current one, and was not recorded before it.
followed as (
    select
        rejected_transactions.row_id,
        bool_or(
            coalesce(events.recorded_at >= rejected_transactions.recorded_at, true)
            and (events.amount <> 0 or coalesce(rejected_transactions.amount = 0, false))
            and (coalesce(repeats.is_current, true) or coalesce(events.status = rejected_transactions.status, true))
        ) as is_corrected
    from rejected_transactions
    inner join {{ ref('fct_transaction_events') }} as events
        on rejected_transactions.transaction_id = events.transaction_id and rejected_transactions.row_id < events.row_id
    left join {{ ref('int_repeated_transactions') }} as repeats on events.row_id = repeats.row_id
    group by rejected_transactions.row_id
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
left join {{ ref('int_reviews') }} as by_row on named.subject_id = by_row.subject_id
-- A review cannot speak for a row that came after it.
left join {{ ref('int_reviews') }} as by_id on named.record_id = by_id.subject_id and named.row_id < by_id.last_row_id
