with wires as (
    select transaction_id from {{ ref('int_reportable_transactions') }}
    where not is_cash
),

twins as (
    select
        row_id,
        transaction_id,
        twin_id,
        true as is_cash
    from {{ ref('int_twins') }}
    union all
    select
        row_id,
        transaction_id,
        twin_id,
        false as is_cash
    from {{ ref('int_look_alikes') }}
    where
        transaction_id in (select wires.transaction_id from wires)
        and twin_id in (select wires.transaction_id from wires)
),

reviews as (
    select * from {{ ref('int_reviews') }}
    where feed = 'transactions'
),

-- A review of a bare id that a quarantined row also has may have been about that row.
quarantined_ids as (
    select distinct record_id from {{ ref('quarantine') }}
    where record_id is not null
),

reviewed as (
    select distinct
        twins.transaction_id,
        coalesce(by_row.last_row_id, by_id.last_row_id) as review_row_id,
        coalesce(by_row.not_reportable, by_id.not_reportable) as not_reportable
    from twins
    left join quarantined_ids on twins.transaction_id = quarantined_ids.record_id
    left join reviews as by_row
        on by_row.subject_id = {{ row_name(batch_of('twins.row_id'), source_row_of('twins.row_id')) }}
    left join reviews as by_id
        on
            twins.transaction_id = by_id.subject_id and twins.row_id < by_id.last_row_id
            and (by_id.names_feed or quarantined_ids.record_id is null)
)

-- Striking out both would lose the report, so the second such review has no effect.
select
    twins.transaction_id,
    twins.is_cash,
    {{ joined('twins.twin_id') }} as twin_ids,
    bool_or(coalesce(
        own.not_reportable and (not coalesce(other.not_reportable, false) or own.review_row_id < other.review_row_id),
        false
    )) as is_struck_out,
    bool_or(own.review_row_id is null and other.review_row_id is null) as is_open
from twins
inner join reviewed as own on twins.transaction_id = own.transaction_id
inner join reviewed as other on twins.twin_id = other.transaction_id
group by twins.transaction_id, twins.is_cash
