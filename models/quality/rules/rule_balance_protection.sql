{{ config(materialized='working') }}

with known_days as (
    select
        days.*,
        openings.known_after,
        cast(openings.opening_balance + coalesce(sum(days.credit_amount - days.debit_amount) over (
            partition by days.account_id, days.currency_code order by days.business_date
            rows between unbounded preceding and 1 preceding
        ), 0) as decimal(30, 8)) as opening_balance
    from {{ ref('int_account_days') }} as days
    inner join {{ ref('int_account_openings') }} as openings
        on days.account_id = openings.account_id and days.currency_code = openings.currency_code
),

-- Only a day whose debits could pass the limit needs its transactions put in order.
days_at_risk as (
    select * from known_days
    where business_date > known_after and opening_balance < debit_amount
),

running as (
    select
        movements.*,
        -- With no time of day to go by, credits get the benefit of the doubt.
        cast(days_at_risk.opening_balance + sum(movements.signed_amount) over (
            partition by movements.account_id, movements.currency_code, movements.business_date
            order by movements.transaction_at, movements.signed_amount < 0, movements.transaction_id
            rows unbounded preceding
        ) as decimal(30, 8)) as balance_after
    from {{ ref('fct_account_movements') }} as movements
    inner join days_at_risk
        on
            movements.account_id = days_at_risk.account_id
            and movements.currency_code = days_at_risk.currency_code
            and movements.business_date = days_at_risk.business_date
),

prepaid as (
    select row_id from {{ ref('fct_transactions') }}
    where payment_method like 'PREPAID%'
),

limited as (
    select
        running.*,
        case
            when accounts.account_type = 'PREPAID' or prepaid.row_id is not null then 0
            -- With no record of the account, only the step below zero is flagged.
            when accounts.account_id is null then case when running.balance_after >= running.signed_amount then 0 end
            -- A loan is meant to be below zero, so it needs a stated limit.
            when types.is_borrowing then abs(accounts.overdraft_limit)
            else coalesce(abs(accounts.overdraft_limit), 0)
        end as overdraft_limit
    from running
    left join prepaid on running.row_id = prepaid.row_id
    left join {{ ref('int_account_versions') }} as accounts
        on running.account_id = accounts.account_id and {{ in_force('accounts', 'running.transaction_at') }}
    left join {{ ref('account_types') }} as types on accounts.account_type = types.account_type
    where running.signed_amount < 0
)

select
    row_id,
    business_date,
    'balance_protection' as rule_code,
    concat(
        'it takes account ', account_id, ' to ', {{ money_words('balance_after', 'currency_code') }},
        case
            when overdraft_limit = 0 then ', with no overdraft that it can draw on'
            else concat(', past its overdraft limit of ', {{ number_words('overdraft_limit') }})
        end
    ) as detail,
    cast(null as string) as policy_version
from limited
where balance_after < -overdraft_limit
