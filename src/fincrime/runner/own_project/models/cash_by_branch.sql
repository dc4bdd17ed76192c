select
    branch_id,
    business_date,
    reporting_currency_code,
    sum(net_reporting_cash_amount) as reporting_cash_amount
from {{ ref('fct_transactions') }}
where cash_direction is not null and has_moved_funds
group by branch_id, business_date, reporting_currency_code
