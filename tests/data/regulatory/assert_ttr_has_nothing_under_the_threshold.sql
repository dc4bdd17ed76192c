select ttr.transaction_id
from {{ ref('ttr') }} as ttr
left join {{ ref('fct_transactions') }} as facts
    on ttr.transaction_id = facts.transaction_id and facts.cash_direction is not null
left join {{ ref('int_duties') }} as duties on duties.duty = 'TTR' and {{ in_force('duties', 'ttr.business_date') }}
where not coalesce(
    ttr.reporting_amount >= duties.threshold
    and ttr.reporting_amount = facts.reporting_cash_amount
    and facts.status not in ('FAILED', 'CANCELLED'),
    false
)
