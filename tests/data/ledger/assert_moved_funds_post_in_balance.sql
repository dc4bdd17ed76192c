-- Each transaction's legs balance. One that moved funds is posted or flagged, unless every leg of it may be zero.
with mentions as (
    select
        transaction_id,
        1 as mention,
        case when side = 'DEBIT' then amount else -amount end as imbalance
    from {{ ref('fct_postings') }}
    where {{ audited('fct_postings', 'posting_date') }}
    union all
    select
        facts.transaction_id,
        case when flagged.row_id is null then -1 else 0 end as mention,
        0 as imbalance
    from {{ ref('fct_transactions') }} as facts
    left join {{ ref('rule_posting') }} as flagged on facts.row_id = flagged.row_id
    where facts.has_moved_funds and {{ audited('fct_postings', 'facts.business_date') }}
),

faults as (
    select
        transaction_id,
        max(mention) = 1 as is_posted,
        sum(imbalance) as imbalance
    from mentions
    group by transaction_id
    having (max(mention) = 1) <> (min(mention) = -1) or sum(imbalance) <> 0
),

parts_only as (
    select definition_id from {{ ref('posting_rules') }}
    group by definition_id
    having count(case when amount_basis = 'AMOUNT' then 1 end) = 0
)

select
    transaction_id,
    imbalance
from faults
where
    is_posted
    or transaction_id not in (
        select defined.transaction_id from {{ ref('int_defined_transactions') }} as defined
        where defined.definition_id in (select parts_only.definition_id from parts_only)
    )
