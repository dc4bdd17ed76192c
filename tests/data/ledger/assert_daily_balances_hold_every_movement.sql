-- This reads the table behind the daily_balances view, which spares working out every running total.
with both_sides as (
    select
        business_date,
        currency_code,
        credit_amount - debit_amount as net_amount
    from {{ ref('int_account_days') }}
    where {{ audited('int_account_days') }}
    union all
    select
        business_date,
        currency_code,
        -signed_amount as net_amount
    from {{ ref('fct_account_movements') }}
    where {{ audited('int_account_days') }}
)

select
    business_date,
    currency_code
from both_sides
group by business_date, currency_code
having sum(net_amount) <> 0
