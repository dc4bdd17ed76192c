-- Weekly balances for one account in fifty, and a few credit cards with movements of their own.

create table balances as
with reported as (
    select
        account_id(n) as account_id,
        n % 50 = 13 and n < getvariable('accounts') as is_weekly
    from numbers
    where is_weekly or getvariable('has_every_balance')
),

moved as (
    select distinct on (transaction_id)
        *,
        transaction_at::date as on_date
    from transactions
    where
        status in ('SETTLED', 'REVERSED') and transaction_id not like 'X%'
        and (
            debit_account_id in (select reported.account_id from reported)
            or credit_account_id in (select reported.account_id from reported)
        )
),

movements as (
    select
        credit_account_id as account_id,
        on_date,
        currency_code,
        amount::decimal(18, 3) as amount
    from moved
    union all
    select
        debit_account_id as account_id,
        on_date,
        currency_code,
        -amount::decimal(18, 3) as amount
    from moved
),

weeks as (
    select
        reported.account_id,
        getvariable('first_day') - 1 + weeks.days::int as balance_date,
        reported.is_weekly,
        coalesce(sum(movements.amount), 0) as net,
        coalesce(sum(least(movements.amount, 0)), 0) as paid_out
    from reported
    inner join range(getvariable('days') + 1) as weeks (days)
        on if(reported.is_weekly, weeks.days % 7 = 0, weeks.days in (0, getvariable('days')))
    left join movements
        on
            reported.account_id = movements.account_id and movements.currency_code = 'AUD'
            and movements.on_date < getvariable('first_day') + weeks.days::int
    group by all
)

select
    account_id as balance_id,
    balance_date,
    'DEPOSIT' as balance_type,
    'AUD' as currency_code,
    (
        net + if(
            is_weekly,
            25000 - min(net) over (partition by account_id),
            (draw(account_id[2:], 51) * 5000)::int - min(paid_out) over (partition by account_id)
        )
        -- The planted break: the bank saw a payment that the feed lacks.
        - if(account_id = account_id(13) and balance_date > getvariable('last_day') - 7, 412.50, 0)
    )::decimal(18, 2) as balance
from weeks;

create table balance_transactions as
select
    'C' || cards.n || '-' || days.n as transaction_id,
    'CARD' || cards.n as balance_id,
    days.on_date as effective_date,
    case when days.n % 28 = 27 then 'fee' when days.n % 14 = 12 then 'payment' else 'disbursement' end as type,
    case type
        when 'fee' then 500
        when 'payment' then -30000
        else 2000 + (draw(cards.n * 4000 + days.n, 50) * 9000)::int
    end::decimal(15, 0) * 0.01 as amount,
    'AUD' as currency_code,
    if(type = 'fee', 0, amount) as principal_amount,
    if(type = 'fee', amount, 0) as fee_amount
from range(1 + getvariable('accounts') // 500) as cards (n)
cross join days
where days.n % 2 = 0 or days.n % 28 = 27;

create view all_balances as
from balances
union all by name
select
    balance_id,
    effective_date as balance_date,
    'CREDIT' as balance_type,
    currency_code,
    sum(amount) over so_far as balance,
    sum(principal_amount) over so_far as outstanding_principal,
    0 as outstanding_interest,
    sum(fee_amount) over so_far as outstanding_fees
from balance_transactions
window so_far as (partition by balance_id order by effective_date);
