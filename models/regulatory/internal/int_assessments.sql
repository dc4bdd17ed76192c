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

larger as (
    select
        assessed.row_id,
        assessed.duty,
        {{ joined('readings.reading', '; ') }} as larger_reading
    from assessed
    inner join {{ ref('int_larger_readings') }} as readings on assessed.row_id = readings.row_id
    where
        assessed.reason = 'BELOW_THRESHOLD' and {{ restating('readings.business_date') }}
        and case when assessed.is_cash then readings.cash_reading else readings.whole_reading end >= assessed.threshold
    group by assessed.row_id, assessed.duty
),

dated as (
    select
        assessed.*,
        signs.standing,
        signs.transaction_id,
        signs.current_row_id,
        signs.facts_batch_id,
        greatest(signs.known_batch_id, deleted.batch_id) as known_batch_id,
        signs.status,
        signs.amount,
        larger.larger_reading,
        case
            -- A row is not known to be history if its date cannot be read, or if it settled months after the cut-over.
            when
                greatest(assessed.business_date, assessed.start_date, signs.settlement_date - 92)
                < settings.reporting_from
                and assessed.business_date > date '1970-01-01'
                then 'BEFORE_CUTOVER'
            when
                deleted.batch_id is not null and signs.standing = 'CURRENT'
                and assessed.reason in ('CASH_AT_OR_ABOVE_THRESHOLD', 'CROSS_BORDER')
                then 'DELETED_AT_SOURCE'
            when larger.row_id is not null then 'AMOUNT_DOUBTFUL'
            else assessed.reason
        end as final_reason
    from assessed
    inner join {{ ref('int_signs') }} as signs on assessed.row_id = signs.row_id
    cross join {{ ref('int_settings') }} as settings
    left join {{ ref('int_deleted_transactions') }} as deleted
        on signs.transaction_id = deleted.transaction_id and deleted.is_deleted
    left join larger on assessed.row_id = larger.row_id and assessed.duty = larger.duty
    where {{ restating('signs.business_date') }}
)

select
    dated.standing,
    dated.transaction_id,
    dated.current_row_id,
    dated.facts_batch_id,
    dated.known_batch_id,
    dated.status,
    dated.amount,
    reasons.outcome,
    dated.final_reason as reason,
    dated.reason as reason_of_signs,
    dated.signs,
    dated.larger_reading,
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
left join {{ ref('coverage_reasons') }} as reasons on dated.final_reason = reasons.reason
