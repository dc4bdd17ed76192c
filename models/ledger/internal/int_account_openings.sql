with first_reports as (
    select
        account_id,
        currency_code,
        min(balance_date) as balance_date,
        min_by(case when balance_type = 'CREDIT' then -balance else balance end, balance_date) as balance
    from {{ ref('int_reported_balances') }}
    group by account_id, currency_code
    -- An account reported as several balances has no one opening.
    having count(distinct balance_id) = 1
),

reported as (
    select
        first_reports.account_id,
        first_reports.currency_code,
        first_reports.balance_date as known_after,
        first_reports.balance as known_balance,
        first_reports.balance - cast(coalesce(sum(days.credit_amount - days.debit_amount), 0) as decimal(30, 8))
            as opening_balance
    from first_reports
    left join {{ ref('int_account_days') }} as days
        on
            first_reports.account_id = days.account_id
            and first_reports.currency_code = days.currency_code
            and first_reports.balance_date >= days.business_date
    group by first_reports.account_id, first_reports.currency_code, first_reports.balance_date, first_reports.balance
),

-- An account opened since our records begin started from nothing.
whole_histories as (
    select
        accounts.account_id,
        coalesce(accounts.currency_code, settings.reporting_currency_code) as currency_code,
        {{ unknown_date() }} as known_after,
        0 as known_balance,
        0 as opening_balance
    from {{ ref('int_account_versions') }} as accounts
    cross join {{ ref('int_settings') }} as settings
    where
        accounts.valid_to = {{ end_of_time() }}
        and accounts.opened_date >= (select min(facts.business_date) from {{ ref('fct_transactions') }} as facts)
        and not exists (
            select 1 from reported
            where reported.account_id = accounts.account_id
        )
),

openings as (
    select * from reported
    union all
    select * from whole_histories
)

select * from openings
-- With movements in a second currency, the first does not tell the balance.
where not exists (
    select 1 from {{ ref('int_account_days') }} as days
    where
        days.account_id = openings.account_id and days.currency_code <> openings.currency_code
        and openings.known_after = {{ unknown_date() }}
)
