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
),

-- A row whose date cannot be read is not known to be history.
dated as (
    select
        assessed.*,
        case
            when
                greatest(assessed.business_date, assessed.start_date) < settings.reporting_from
                and assessed.business_date > {{ unknown_date() }}
                then 'BEFORE_CUTOVER'
            else assessed.reason
        end as final_reason
    from assessed
    cross join {{ ref('int_settings') }} as settings
)

select
    signs.standing,
    signs.transaction_id,
    signs.current_row_id,
    signs.facts_batch_id,
    signs.status,
    signs.amount,
    reasons.outcome,
    dated.final_reason as reason,
    dated.reason as reason_of_signs,
    dated.row_id,
    dated.duty,
    dated.report_type,
    dated.is_cash,
    dated.business_days,
    dated.threshold,
    dated.start_date,
    dated.reporting_amount,
    dated.is_incoming,
    dated.payer_country,
    dated.payee_country,
    dated.business_date
from dated
inner join {{ ref('int_signs') }} as signs on dated.row_id = signs.row_id
left join {{ ref('coverage_reasons') }} as reasons on dated.final_reason = reasons.reason
where {{ restating('signs.business_date') }}
