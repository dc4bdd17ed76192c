{{ config(meta={'restate_by': 'business_date'}) }}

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
    assessed.*,
    reasons.outcome
from assessed
left join {{ ref('coverage_reasons') }} as reasons on assessed.reason = reasons.reason
