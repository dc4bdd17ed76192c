-- Each transaction's legs balance, and each day posts as many transactions as moved funds and were
-- not flagged.
with posted as (
    select
        posting_date,
        sum(case when side = 'DEBIT' then amount else -amount end) as imbalance
    from {{ ref('fct_postings') }}
    where {{ audited('fct_postings', 'posting_date') }}
    group by posting_date, transaction_id, currency_code
),

both_sides as (
    select
        posting_date,
        1 as transaction_count,
        imbalance
    from posted
    union all
    select
        business_date as posting_date,
        1 as transaction_count,
        0 as imbalance
    from {{ ref('rule_posting') }}
    where {{ audited('fct_postings') }}
    union all
    select
        business_date as posting_date,
        -1 as transaction_count,
        0 as imbalance
    from {{ ref('fct_transactions') }}
    where has_moved_funds and {{ audited('fct_postings') }}
)

select posting_date
from both_sides
group by posting_date
having sum(transaction_count) <> 0 or bool_or(imbalance <> 0)
