-- A view, so that nothing is stored for a quiet day. A filter on the date or the account keeps it quick.
{{ config(materialized='view') }}

with balances as (
    select * from {{ ref('daily_balances') }}
),

openings as (
    select * from {{ ref('int_account_openings') }}
),

reports as (
    select * from {{ ref('int_reported_balances') }}
),

known_dates as (
    select business_date from {{ ref('fct_transactions') }}
    union all
    select balance_date as business_date from reports
),

days as (
    select calendar_date as business_date from {{ ref('dim_date') }}
    where
        calendar_date >= (select min(known_dates.business_date) from known_dates)
        and calendar_date <= (select max(known_dates.business_date) from known_dates)
),

activity as (
    select
        account_id,
        min(business_date) as first_date,
        max(business_date) as last_date,
        min_by(currency_code, concat(cast(business_date as string), currency_code)) as currency_code
    from {{ ref('int_account_days') }}
    group by account_id
),

-- An account is open from its first movement to its last, whatever its own dates say.
accounts as (
    select
        accounts.account_id,
        coalesce(accounts.currency_code, activity.currency_code, settings.reporting_currency_code) as currency_code,
        activity.account_id is not null as has_movements,
        least(coalesce(accounts.opened_date, {{ unknown_date() }}), activity.first_date) as first_date,
        greatest(coalesce(
            accounts.closed_date,
            case
                when accounts.account_status = 'CLOSED'
                    then {{ local_date('accounts.valid_from', 'settings.time_zone') }}
                else date '9999-12-31'
            end
        ), activity.last_date) as last_date
    from {{ ref('dim_account') }} as accounts
    cross join {{ ref('int_settings') }} as settings
    left join activity on accounts.account_id = activity.account_id
    where accounts.is_current
),

held as (
    select * from accounts
    union distinct
    select
        accounts.account_id,
        openings.currency_code,
        accounts.has_movements,
        accounts.first_date,
        accounts.last_date
    from accounts
    inner join openings on accounts.account_id = openings.account_id
),

-- The days on which a balance changes, or becomes known.
changes as (
    select
        account_id,
        currency_code,
        business_date,
        closing_balance
    from balances
    union all
    select
        account_id,
        currency_code,
        known_after as business_date,
        known_balance as closing_balance
    from openings
    union all
    -- With no transactions to roll it forward, the source's own reports are all there is.
    select
        reports.account_id,
        reports.currency_code,
        reports.balance_date as business_date,
        case when reports.balance_type = 'CREDIT' then -reports.balance else reports.balance end as closing_balance
    from reports
    inner join openings on reports.account_id = openings.account_id and reports.currency_code = openings.currency_code
    where
        not exists (
            select 1 from accounts
            where accounts.account_id = reports.account_id and accounts.has_movements
        )
    union all
    select
        account_id,
        currency_code,
        {{ unknown_date() }} as business_date,
        null as closing_balance
    from held
),

spans as (
    select
        account_id,
        currency_code,
        max(closing_balance) as closing_balance,
        business_date as valid_from,
        coalesce(
            lead(business_date) over (partition by account_id, currency_code order by business_date), date '9999-12-31'
        ) as valid_to
    from changes
    group by account_id, currency_code, business_date
)

select
    held.account_id,
    held.currency_code,
    days.business_date,
    cast(spans.closing_balance as decimal(30, 8)) as closing_balance
from held
inner join spans on held.account_id = spans.account_id and held.currency_code = spans.currency_code
inner join days on {{ in_force('spans', 'days.business_date') }}
where days.business_date between held.first_date and held.last_date
