with days as (
    select * from {{ ref('int_ledger_days') }}
),

accounts as (
    select
        bookkeeping_config,
        currency_code,
        ledger_account,
        min(posting_date) as first_date
    from days
    group by bookkeeping_config, currency_code, ledger_account
),

dates as (
    select distinct
        bookkeeping_config,
        currency_code,
        posting_date
    from days
),

-- Every account is carried on every day that its books moved, so that each day sums to zero.
carried as (
    select
        accounts.bookkeeping_config,
        accounts.ledger_account,
        accounts.currency_code,
        dates.posting_date,
        coalesce(days.debit_amount, 0) as debit_amount,
        coalesce(days.credit_amount, 0) as credit_amount
    from accounts
    inner join dates
        on
            accounts.bookkeeping_config = dates.bookkeeping_config
            and accounts.currency_code = dates.currency_code
            and accounts.first_date <= dates.posting_date
    left join days
        on
            accounts.bookkeeping_config = days.bookkeeping_config
            and accounts.ledger_account = days.ledger_account
            and accounts.currency_code = days.currency_code
            and dates.posting_date = days.posting_date
)

select
    carried.bookkeeping_config,
    carried.ledger_account,
    chart.account_class,
    carried.currency_code,
    carried.posting_date,
    cast(carried.debit_amount as decimal(30, 8)) as debit_amount,
    cast(carried.credit_amount as decimal(30, 8)) as credit_amount,
    cast(sum(carried.debit_amount - carried.credit_amount) over (
        partition by carried.bookkeeping_config, carried.ledger_account, carried.currency_code
        order by carried.posting_date
    ) as decimal(30, 8)) as closing_balance
from carried
left join {{ ref('dim_ledger_account') }} as chart
    on carried.bookkeeping_config = chart.bookkeeping_config and carried.ledger_account = chart.ledger_account
