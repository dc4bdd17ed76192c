{{ config(materialized='view') }}

with cash as (
    select
        signs.*,
        weighings.reason as weighed_reason,
        -- Where the cash part is not known, the whole amount is at stake.
        case when signs.cash_amount > 0 then signs.reporting_cash_amount else signs.reporting_amount end
            as tested_amount
    from {{ ref('int_signs') }} as signs
    inner join {{ ref('int_weighings') }} as weighings
        on signs.cash_signs = weighings.signs and weighings.question = 'CASH'
    where weighings.reason <> 'UNLISTED'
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
    cash.cash_signs as signs,
    case
        when cash.standing = 'REJECTED' then 'QUARANTINED'
        when cash.is_abandoned and cash.settlement_date is null then 'NOT_COMPLETED'
        when cash.weighed_reason = 'NO_CASH' then cash.weighed_reason
        when cash.tested_amount is null then 'RATE_MISSING'
        when cash.tested_amount < duties.threshold then 'BELOW_THRESHOLD'
        when cash.is_abandoned then 'MAY_HAVE_MOVED'
        else cash.weighed_reason
    end as reason,
    cash.business_date
from cash
inner join duties on {{ in_force('duties', 'cash.business_date') }}
