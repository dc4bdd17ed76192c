{{ config(materialized='restated', meta={'restate_by': 'placed_date'}) }}

with reports as (
    select
        balance_id,
        balance_date,
        currency_code
    from {{ ref('int_reported_balances') }}
    where {{ restating_onward() }}
),

balances as (
    select
        balance_id,
        currency_code,
        max_by(account_id, balance_date) as account_id,
        max_by(balance_type, balance_date) as balance_type,
        -- The movements up to here belong to reports that are not being restated.
        max(case when not {{ restating_onward() }} then balance_date end) as covered_to
    from {{ ref('int_reported_balances') }}
    group by balance_id, currency_code
),

-- A balance with no movements of its own follows its account in the star.
followers as (
    select
        balance_id,
        max_by(account_id, currency_code) as account_id,
        case when max(balance_type) = 'CREDIT' then -1 else 1 end as sense
    from balances
    where
        balance_id not in (
            select own.balance_id from {{ ref('stg_balance_transactions') }} as own
            where own.outcome = 'ACCEPTED'
        )
        and balance_id not in (select statements.balance_id from {{ ref('int_statements') }} as statements)
    group by balance_id
),

-- A LAG takes a payment off the day that it was made, and puts it on the day that it settled.
star as (
    select
        account_id,
        currency_code,
        business_date as activity_date,
        'STAR' as type,
        credit_amount - debit_amount as amount
    from {{ ref('int_account_days') }}
    union all
    select
        lags.account_id,
        lags.currency_code,
        case when ends.is_settled then lags.settlement_date else lags.business_date end as activity_date,
        'LAG' as type,
        case when ends.is_settled then lags.amount else -lags.amount end as amount
    from {{ ref('int_settlement_lags') }} as lags
    cross join (values (true), (false)) as ends (is_settled)
),

-- A file that fills a column on any row means zero by an empty cell. Otherwise it says nothing.
files as (
    select
        batch_id,
        count(rewards_amount) > 0 as has_rewards,
        count(coalesce(principal_amount, interest_amount, fee_amount)) > 0 as has_parts
    from {{ ref('stg_balance_transactions') }}
    where outcome = 'ACCEPTED'
    group by batch_id
),

stated as (
    select
        own.*,
        files.has_rewards,
        files.has_parts
    from {{ ref('stg_balance_transactions') }} as own
    inner join files on own.batch_id = files.batch_id
    left join balances on own.balance_id = balances.balance_id and own.currency_code = balances.currency_code
    where own.outcome = 'ACCEPTED' and coalesce(own.effective_date > balances.covered_to, true)
),

-- An entry counts within its statement's days, and once however many statements list it.
entries as (
    select
        statements.balance_id,
        messages.currency_code,
        min(least(greatest(messages.business_date, statements.opened_after + 1), statements.closing_date))
            as activity_date,
        min(case when messages.is_incoming then messages.amount else -messages.amount end) as amount
    from {{ ref('int_message_rows') }} as messages
    inner join {{ ref('int_statements') }} as statements on messages.statement_id = statements.statement_id
    where messages.status = 'SETTLED'
    group by statements.balance_id, messages.currency_code, messages.transaction_id
),

movements as (
    select
        transaction_id,
        batch_id,
        source_row,
        balance_id,
        effective_date as activity_date,
        type,
        currency_code,
        amount,
        case when has_rewards then coalesce(rewards_amount, 0) end as rewards_amount,
        case when has_parts then coalesce(principal_amount, 0) end as principal_amount,
        case when has_parts then coalesce(interest_amount, 0) end as interest_amount,
        case when has_parts then coalesce(fee_amount, 0) end as fee_amount
    from stated

    union all

    select
        null as transaction_id,
        null as batch_id,
        null as source_row,
        balance_id,
        activity_date,
        'STAR' as type,
        currency_code,
        amount,
        null as rewards_amount,
        null as principal_amount,
        null as interest_amount,
        null as fee_amount
    from entries

    union all

    select
        null as transaction_id,
        null as batch_id,
        null as source_row,
        followers.balance_id,
        star.activity_date,
        star.type,
        star.currency_code,
        followers.sense * star.amount as amount,
        null as rewards_amount,
        null as principal_amount,
        null as interest_amount,
        null as fee_amount
    from followers
    inner join star on followers.account_id = star.account_id
    left join balances on followers.balance_id = balances.balance_id and star.currency_code = balances.currency_code
    where coalesce(star.activity_date > balances.covered_to, true)
),

-- Merged with the reports and read backwards in time, each movement finds the report that covers it.
timeline as (
    select
        balance_id,
        currency_code,
        activity_date,
        null as report_date
    from movements
    union all
    select
        balance_id,
        currency_code,
        balance_date as activity_date,
        balance_date as report_date
    from reports
),

next_reports as (
    select distinct
        balance_id,
        currency_code,
        activity_date,
        min(report_date) over (partition by balance_id, currency_code order by activity_date desc) as balance_date
    from timeline
),

currencies as (
    select
        balance_id,
        {{ joined('currency_code', ' ') }} as reported_in
    from balances
    group by balance_id
)

select
    movements.*,
    next_reports.balance_date,
    case
        when not {{ lists('currencies.reported_in', 'movements.currency_code') }} and currencies.reported_in is not null
            then 'CURRENCY_MISMATCH'
        when next_reports.balance_date is null then 'BALANCE_NOT_REPORTED'
    end as reason,
    -- Any new report may cover a movement that is still waiting for one.
    coalesce(next_reports.balance_date, date '9999-12-31') as placed_date
from movements
inner join next_reports
    on
        movements.balance_id = next_reports.balance_id and movements.currency_code = next_reports.currency_code
        and movements.activity_date = next_reports.activity_date
left join currencies on movements.balance_id = currencies.balance_id
where movements.type <> 'LAG' or next_reports.balance_date is not null
