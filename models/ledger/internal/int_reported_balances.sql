{{ config(materialized='restated', meta={'restate_by': 'balance_date'}) }}

with statements as (
    select * from {{ ref('int_statements') }}
),

-- The first report that is restated needs the one before it.
earlier as (
    select
        balance_id,
        currency_code,
        max(balance_date) as balance_date
    from {{ ref('stg_balances') }}
    where outcome = 'ACCEPTED' and not {{ restating_onward() }}
    group by balance_id, currency_code
),

stated as (
    select
        balances.*,
        balances.currency_code <> statements.currency_code as has_changed_currency,
        coalesce(statements.balance_id, balances.balance_id) as reported_id,
        coalesce(statements.account_id, balances.account_id, balances.balance_id) as reported_account_id,
        case when balances.statement_side = 'OPENING' then statements.opened_after else balances.balance_date end
            as reported_date
    from {{ ref('stg_balances') }} as balances
    left join statements on balances.statement_id = statements.statement_id
    left join earlier on balances.balance_id = earlier.balance_id and balances.currency_code = earlier.currency_code
    where
        coalesce(balances.balance_date >= earlier.balance_date, true) and (
            (balances.outcome = 'ACCEPTED' and balances.line_amount is null and balances.statement_id is null)
            or balances.row_id in (statements.opening_row_id, statements.closing_row_id)
            or balances.row_id in (select closes.row_id from {{ ref('int_statement_closes') }} as closes)
        )
),

-- An opening balance never replaces a closing one, which would hide the gap between two statements.
reports as (
    select
        *,
        row_number() over (
            partition by reported_id, currency_code, reported_date
            order by coalesce(statement_side, '') = 'OPENING' asc, row_id desc
        ) as recency
    from stated
)

select
    reported_id as balance_id,
    reported_account_id as account_id,
    reported_date as balance_date,
    balance_type,
    currency_code,
    has_changed_currency,
    rewards_balance,
    interest_accrued_balance,
    balance,
    dispute_balance,
    past_due_balance,
    charge_off_balance,
    outstanding_principal,
    outstanding_interest,
    outstanding_fees,
    dispute_principal,
    dispute_interest,
    dispute_fees,
    past_due_principal,
    past_due_interest,
    past_due_fees,
    charge_off_principal,
    charge_off_interest,
    charge_off_fees,
    lag(rewards_balance) over history as previous_rewards_balance,
    lag(interest_accrued_balance) over history as previous_interest_accrued_balance,
    lag(balance) over history as previous_balance,
    lag(dispute_balance) over history as previous_dispute_balance,
    lag(charge_off_balance) over history as previous_charge_off_balance,
    lag(outstanding_principal) over history as previous_outstanding_principal,
    lag(outstanding_interest) over history as previous_outstanding_interest,
    lag(outstanding_fees) over history as previous_outstanding_fees,
    lag(dispute_principal) over history as previous_dispute_principal,
    lag(dispute_interest) over history as previous_dispute_interest,
    lag(dispute_fees) over history as previous_dispute_fees,
    lag(charge_off_principal) over history as previous_charge_off_principal,
    lag(charge_off_interest) over history as previous_charge_off_interest,
    lag(charge_off_fees) over history as previous_charge_off_fees,
    lag(past_due_balance) over history as previous_past_due_balance,
    lag(reported_date) over history as previous_date
from reports
where recency = 1
window history as (partition by reported_id, currency_code order by reported_date)
