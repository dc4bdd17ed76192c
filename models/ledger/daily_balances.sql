-- A view, because one late row moves every later balance. A filter on the account keeps it quick.
{{ config(materialized='view') }}

with running as (
    select
        *,
        cast(
            sum(credit_amount - debit_amount) over (partition by account_id, currency_code order by business_date)
            as decimal(30, 8)
        ) as cumulative_net_amount
    from {{ ref('int_account_days') }}
)

select
    running.account_id,
    running.currency_code,
    running.business_date,
    running.debit_amount,
    running.credit_amount,
    cast(running.credit_amount - running.debit_amount as decimal(30, 8)) as net_amount,
    running.cumulative_net_amount,
    cast(openings.opening_balance + running.cumulative_net_amount as decimal(30, 8)) as closing_balance
from running
left join {{ ref('int_account_openings') }} as openings
    on
        running.account_id = openings.account_id
        and running.currency_code = openings.currency_code
        and running.business_date >= openings.known_after
