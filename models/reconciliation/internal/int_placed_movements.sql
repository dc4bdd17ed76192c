with reports as (
    select
        balance_id,
        account_id,
        balance_date,
        previous_date,
        balance_type,
        currency_code,
        is_last
    from {{ ref('int_reported_balances') }}
),

stated as (
    select
        *,
        -- A file that fills a column on any row means zero by an empty cell. Otherwise it says nothing.
        count(rewards_amount) over (partition by batch_id) > 0 as has_rewards,
        count(coalesce(principal_amount, interest_amount, fee_amount)) over (partition by batch_id) > 0 as has_parts
    from {{ ref('stg_balance_transactions') }}
    where outcome = 'ACCEPTED'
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

    -- A balance with no movements of its own follows its account in the star.
    select
        null as transaction_id,
        null as batch_id,
        null as source_row,
        reports.balance_id,
        days.business_date as activity_date,
        'STAR' as type,
        days.currency_code,
        case when reports.balance_type = 'CREDIT' then -1 else 1 end
        * (days.credit_amount - days.debit_amount) as amount,
        null as rewards_amount,
        null as principal_amount,
        null as interest_amount,
        null as fee_amount
    from reports
    inner join {{ ref('int_account_days') }} as days on reports.account_id = days.account_id
    where
        reports.is_last
        and reports.balance_id not in (select stated.balance_id from stated)
        and reports.balance_id not in (select statements.balance_id from {{ ref('int_statements') }} as statements)
),

-- Merged with the reports and read backwards in time, each movement finds the report that covers it.
timeline as (
    select
        balance_id,
        activity_date,
        null as report_date
    from movements
    union all
    select
        balance_id,
        balance_date as activity_date,
        balance_date as report_date
    from reports
),

next_reports as (
    select distinct
        balance_id,
        activity_date,
        min(report_date) over (partition by balance_id order by activity_date desc) as balance_date
    from timeline
)

select
    movements.*,
    reports.balance_date,
    case
        when reports.balance_id is null then 'BALANCE_NOT_REPORTED'
        when reports.currency_code <> movements.currency_code then 'CURRENCY_MISMATCH'
    end as reason
from movements
inner join next_reports
    on movements.balance_id = next_reports.balance_id and movements.activity_date = next_reports.activity_date
left join reports on movements.balance_id = reports.balance_id and next_reports.balance_date = reports.balance_date
