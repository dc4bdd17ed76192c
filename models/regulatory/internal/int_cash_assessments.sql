{{ config(materialized='view') }}

with cash as (
    select
        facts.transaction_id,
        facts.row_id,
        facts.business_date,
        facts.status,
        facts.cash_amount,
        duties.duty,
        duties.report_type,
        duties.business_days,
        duties.threshold,
        -- For a reversal that does not say whether it was cash, the whole amount is at stake.
        case when facts.cash_amount is null then facts.reporting_amount else facts.reporting_cash_amount end
            as tested_amount,
        facts.cash_direction = 'RECEIVED' as is_incoming
    from {{ ref('fct_transactions') }} as facts
    inner join {{ ref('transaction_types') }} as types on facts.transaction_type = types.transaction_type
    inner join {{ ref('int_duties') }} as duties
        on duties.covers = 'CASH' and {{ in_force('duties', 'facts.business_date') }}
    where types.family = 'CASH' or facts.cash_amount > 0
)

select
    transaction_id,
    row_id,
    business_date,
    duty,
    report_type,
    business_days,
    business_date as start_date,
    tested_amount as reporting_amount,
    is_incoming,
    case
        when status in ('FAILED', 'CANCELLED') then 'NOT_COMPLETED'
        when cash_amount = 0 then 'NO_CASH'
        when tested_amount is null then 'RATE_MISSING'
        when tested_amount < threshold then 'BELOW_THRESHOLD'
        when cash_amount is null then 'REVERSAL_MAY_BE_CASH'
        else 'CASH_AT_OR_ABOVE_THRESHOLD'
    end as reason
from cash
