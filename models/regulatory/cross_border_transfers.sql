{{ config(materialized='view') }}

-- New Zealand's small wires owe no report, and still cross the border.
with crossings as (
    select * from {{ ref('int_assessments') }}
    where
        standing = 'CURRENT' and not is_cash
        and (
            reason_of_signs = 'CROSS_BORDER'
            or (reason_of_signs in ('BELOW_THRESHOLD', 'RATE_MISSING') and is_incoming is not null)
        )
)

select
    facts.transaction_id,
    facts.business_date,
    case when crossings.is_incoming then 'INCOMING' when not crossings.is_incoming then 'OUTGOING' end as direction,
    crossings.payer_country,
    crossings.payee_country,
    facts.net_reporting_amount,
    facts.reporting_currency_code
from crossings
inner join {{ ref('fct_transactions') }} as facts on crossings.row_id = facts.row_id
