{{ config(materialized='view') }}

with cash as (
    select
        *,
        -- Where the cash part is not known, the whole amount is at stake.
        case when cash_amount > 0 then reporting_cash_amount else reporting_amount end as tested_amount
    from {{ ref('int_signs') }}
    where
        could_be_anything or has_cash_type or has_cash_amount or has_cash_method
        -- A machine also moves money between accounts.
        or (has_cash_channel and not (is_debit_ours and is_credit_ours))
),

duties as (
    select * from {{ ref('int_duties') }}
    where covers = 'CASH'
)

select
    cash.row_id,
    duties.duty,
    duties.report_type,
    duties.business_days,
    duties.threshold,
    cash.business_date as start_date,
    cash.tested_amount as reporting_amount,
    cash.cash_direction = 'RECEIVED' as is_incoming,
    cast(null as string) as payer_country,
    cast(null as string) as payee_country,
    case
        when cash.standing = 'REJECTED' then 'QUARANTINED'
        when cash.is_abandoned and not cash.has_settlement_time then 'NOT_COMPLETED'
        when cash.is_reversal and cash.cash_amount = 0 and not cash.has_cash_method then 'NO_CASH'
        when cash.tested_amount is null then 'RATE_MISSING'
        when cash.tested_amount < duties.threshold then 'BELOW_THRESHOLD'
        when cash.is_abandoned then 'MAY_HAVE_MOVED'
        when cash.is_reversal and cash.has_cash_type and cash.cash_amount is null then 'REVERSAL_MAY_BE_CASH'
        when not cash.has_cash_amount or cash.has_cheque_method then 'CASH_SIGNS_DISAGREE'
        else 'CASH_AT_OR_ABOVE_THRESHOLD'
    end as reason,
    cash.business_date
from cash
inner join duties on {{ in_force('duties', 'cash.business_date') }}
