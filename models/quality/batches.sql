-- Each count comes from where those rows ended up, so that the sum is a real check.
with outcomes as (
    select
        batch_id,
        'ACCEPTED' as outcome
    from {{ ref('fct_transaction_events') }}
    union all
    select
        batch_id,
        outcome
    from {{ ref('int_repeated_transactions') }}
    where outcome = 'DUPLICATE'
    union all
    select
        batch_id,
        outcome
    from {{ ref('int_feed_rows') }}
    where outcome <> 'QUARANTINED'
    union all
    select
        batch_id,
        'QUARANTINED' as outcome
    from {{ ref('quarantine') }}
),

counts as (
    select
        batch_id,
        count(case when outcome = 'ACCEPTED' then 1 end) as accepted_count,
        count(case when outcome = 'DUPLICATE' then 1 end) as duplicate_count,
        count(case when outcome = 'QUARANTINED' then 1 end) as quarantined_count
    from outcomes
    group by batch_id
)

select
    batches.batch_id,
    batches.feed,
    batches.file_name,
    batches.sha256,
    batches.loaded_at,
    case when batches.voided_by_batch_id is null then batches.row_count else 0 end as row_count,
    coalesce(counts.accepted_count, 0) as accepted_count,
    coalesce(counts.duplicate_count, 0) as duplicate_count,
    coalesce(counts.quarantined_count, 0) as quarantined_count,
    batches.voided_by_batch_id is not null as is_void,
    batches.void_reason,
    batches.row_count as landed_count,
    batches.passed_over_count,
    batches.passed_over,
    coalesce(checks.control_status, 'UNCHECKED') as control_status,
    checks.stated_row_count,
    checks.stated_amount_total,
    checks.amount_total,
    reviews.reviewed_by
from {{ ref('stg_batches') }} as batches
left join counts on batches.batch_id = counts.batch_id
left join {{ ref('int_control_checks') }} as checks on batches.batch_id = checks.batch_id
left join {{ ref('int_reviews') }} as reviews
    on batches.feed = reviews.feed and reviews.subject_id = concat('batch ', cast(batches.batch_id as string))
