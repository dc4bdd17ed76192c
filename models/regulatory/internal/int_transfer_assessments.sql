{{ config(materialized='view') }}

with transfers as (
    select
        signs.*,
        weighings.reason as weighed_reason,
        weighings.is_payer_home,
        weighings.is_payee_home,
        coalesce(signs.instruction_date, signs.business_date) as start_date,
        signs.is_abandoned and signs.instruction_date is null as is_stopped,
        signs.border_signs like '%PAYEE:OUR_ACCOUNT%' and signs.border_signs not like '%PAYER:OUR_ACCOUNT%'
            as is_only_credited
    from {{ ref('int_signs') }} as signs
    inner join {{ ref('int_weighings') }} as weighings
        on signs.border_signs = weighings.signs and weighings.question = 'BORDER'
    where weighings.reason <> 'UNLISTED' and not (signs.standing = 'REJECTED' and weighings.reason = 'CARD_OR_CASH')
),

duties as (
    select * from {{ ref('int_duties') }}
    where covers = 'TRANSFER'
)

select
    transfers.row_id,
    duties.duty,
    duties.report_type,
    duties.business_days,
    duties.threshold,
    transfers.start_date,
    transfers.reporting_amount,
    coalesce(transfers.is_payee_home, not transfers.is_payer_home) as is_incoming,
    coalesce(transfers.payer_country, case when transfers.is_payer_home then transfers.jurisdiction end)
        as payer_country,
    coalesce(transfers.payee_country, case when transfers.is_payee_home then transfers.jurisdiction end)
        as payee_country,
    transfers.border_signs as signs,
    case
        when transfers.standing = 'REJECTED' then 'QUARANTINED'
        when reasons.outcome = 'NOT_REPORTABLE' then transfers.weighed_reason
        -- An incoming instruction has been received, whatever became of it.
        when
            transfers.is_stopped and transfers.settlement_date is null and not transfers.is_only_credited
            and coalesce(transfers.is_payer_home, transfers.border_signs like '%PAYER:UNKNOWN_ACCOUNT%')
            then 'NOT_COMPLETED'
        when transfers.reporting_amount < duties.threshold then 'BELOW_THRESHOLD'
        when reasons.outcome = 'UNRESOLVED' then transfers.weighed_reason
        when transfers.is_stopped and not coalesce(transfers.is_payee_home, not transfers.is_payer_home, false)
            then 'MAY_HAVE_MOVED'
        when transfers.reporting_amount is null and duties.threshold > 0 then 'RATE_MISSING'
        else transfers.weighed_reason
    end as reason,
    transfers.business_date
from transfers
inner join duties on {{ in_force('duties', 'transfers.start_date') }}
left join {{ ref('coverage_reasons') }} as reasons on transfers.weighed_reason = reasons.reason
