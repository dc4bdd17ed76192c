with found as (
    select * from {{ ref('int_possible_duplicates') }}
    where kind <> 'CARD'
),

-- Before the cut-over, another system reported it.
reported as (
    select * from {{ ref('int_assessments') }}
    where
        standing = 'CURRENT' and (outcome = 'REPORTABLE' or reason = 'BEFORE_CUTOVER')
        and transaction_id in (select found.transaction_id from found)
),

first_seen as (
    select
        reported.transaction_id,
        min(sent.facts_batch_id) as batch_id
    from reported
    inner join {{ ref('int_transaction_rows') }} as sent
        on reported.transaction_id = sent.transaction_id and reported.amount = abs(sent.amount)
    group by reported.transaction_id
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

-- A review says nothing of a twin that came after it.
twins as (
    select
        found.transaction_id,
        found.twin_id,
        own.is_cash,
        own.outcome = 'REPORTABLE' as is_owed,
        reviews.review_row_id,
        coalesce(reviews.not_reportable, false) as not_reportable
    from found
    inner join reported as own on found.transaction_id = own.transaction_id and (found.kind = 'CASH') = own.is_cash
    inner join reported as other on found.twin_id = other.transaction_id and own.is_cash = other.is_cash
    left join first_seen on other.transaction_id = first_seen.transaction_id
    left join quarantined_ids on found.transaction_id = quarantined_ids.record_id
    left join {{ ref('int_row_reviews') }} as reviews
        on
            found.row_id = reviews.row_id
            and coalesce(first_seen.batch_id, other.facts_batch_id) <= reviews.made_batch_id
            and (reviews.names_row or reviews.names_feed or quarantined_ids.record_id is null)
),

-- Striking out both would lose the report, so the second such review has no effect.
pairs as (
    select
        own.*,
        own.not_reportable and (not other.not_reportable or own.review_row_id < other.review_row_id) as is_struck_out,
        own.review_row_id is null and other.review_row_id is null as is_open
    from twins as own
    inner join twins as other
        on own.twin_id = other.transaction_id and own.transaction_id = other.twin_id and own.is_cash = other.is_cash
    where own.is_owed
),

weighed as (
    select
        *,
        bool_or(is_struck_out) over (partition by transaction_id, is_cash) as is_ever_struck_out
    from pairs
)

select
    transaction_id,
    is_cash,
    {{ joined('twin_id') }} as twin_ids,
    is_ever_struck_out as is_struck_out,
    bool_or(is_open) as is_open
from weighed
where is_struck_out or not is_ever_struck_out
group by transaction_id, is_cash, is_ever_struck_out
