with reportable as (
    select * from {{ ref('int_reportable_transactions') }}
),

twins as (
    select
        found.row_id,
        found.transaction_id,
        found.twin_id,
        own.is_cash
    from {{ ref('int_possible_duplicates') }} as found
    inner join reportable as own on found.transaction_id = own.transaction_id and (found.kind = 'CASH') = own.is_cash
    inner join reportable as other on found.twin_id = other.transaction_id and own.is_cash = other.is_cash
    where found.kind <> 'CARD'
),

-- A review of a bare id that a quarantined row also has may have been about that row.
quarantined_ids as (
    select transaction_id as record_id from {{ ref('int_rejected_transactions') }}
    {% for feed, id in {
        'accounts': 'account_id', 'parties': 'party_id', 'branches': 'branch_id', 'balances': 'balance_id',
        'balance_transactions': 'transaction_id',
    }.items() %}
        union distinct
        select {{ id }} as record_id from {{ ref('stg_' ~ feed) }}
        where outcome = 'QUARANTINED'
    {% endfor %}
),

reviewed as (
    select distinct
        twins.transaction_id,
        reviews.review_row_id,
        reviews.not_reportable
    from twins
    left join quarantined_ids on twins.transaction_id = quarantined_ids.record_id
    left join {{ ref('int_row_reviews') }} as reviews
        on
            twins.row_id = reviews.row_id
            and (reviews.names_row or reviews.names_feed or quarantined_ids.record_id is null)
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
