select
    balance_id,
    activity_date,
    currency_code,
    reason,
    cast(sum(amount) as decimal(30, 8)) as net_amount
from {{ ref('int_placed_movements') }}
where reason is not null
group by balance_id, activity_date, currency_code, reason
