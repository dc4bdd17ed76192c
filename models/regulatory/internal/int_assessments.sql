{{ config(materialized='restated', meta={'restate_by': 'business_date'}) }}

with assessed as (
    select
        *,
        true as is_cash
    from {{ ref('int_cash_assessments') }}
    where {{ restating() }}
    union all
    select
        *,
        false as is_cash
    from {{ ref('int_transfer_assessments') }}
    where {{ restating() }}
)

select
    signs.standing,
    signs.transaction_id,
    signs.current_row_id,
    signs.facts_batch_id,
    signs.status,
    signs.amount,
    reasons.outcome,
    assessed.*
from assessed
inner join {{ ref('int_signs') }} as signs on assessed.row_id = signs.row_id
left join {{ ref('coverage_reasons') }} as reasons on assessed.reason = reasons.reason
where {{ restating('signs.business_date') }}
