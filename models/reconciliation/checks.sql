{{ config(materialized='restated', meta={'restate_by': 'balance_date'}) }}

with reports as (
    select * from {{ ref('int_reported_balances') }}
    where {{ restating_onward() }}
),

activity as (
    select * from {{ ref('int_balance_activity') }}
    where {{ restating_onward() }}
),

check_codes as (
    select * from {{ ref('balance_checks') }}
),

own_movements as (
    select distinct balance_id from {{ ref('stg_balance_transactions') }}
    where outcome = 'ACCEPTED'
),

-- For each check, the column that it judges: as reported, as last reported, and how it has moved since.
figures as (
    select
        reports.*,
        check_codes.check_code,
        check_codes.kind,
        activity.charged_off,
        own_movements.balance_id is not null as has_own_movements,
        case check_codes.checked_column
            when 'rewards_balance' then reports.rewards_balance
            when 'interest_accrued_balance' then reports.interest_accrued_balance
            when 'balance' then reports.balance
            when 'dispute_balance' then reports.dispute_balance
            when 'past_due_balance' then reports.past_due_balance
            when 'charge_off_balance' then reports.charge_off_balance
            when 'outstanding_principal' then reports.outstanding_principal
            when 'outstanding_interest' then reports.outstanding_interest
            when 'outstanding_fees' then reports.outstanding_fees
            when 'dispute_principal' then reports.dispute_principal
            when 'dispute_interest' then reports.dispute_interest
            when 'dispute_fees' then reports.dispute_fees
            when 'past_due_principal' then reports.past_due_principal
            when 'past_due_interest' then reports.past_due_interest
            when 'past_due_fees' then reports.past_due_fees
            when 'charge_off_principal' then reports.charge_off_principal
            when 'charge_off_interest' then reports.charge_off_interest
            when 'charge_off_fees' then reports.charge_off_fees
        end as actual,
        case check_codes.checked_column
            when 'rewards_balance' then reports.previous_rewards_balance
            when 'interest_accrued_balance' then reports.previous_interest_accrued_balance
            when 'balance' then reports.previous_balance
            when 'dispute_balance' then reports.previous_dispute_balance
            when 'charge_off_balance' then reports.previous_charge_off_balance
            when 'outstanding_principal' then reports.previous_outstanding_principal
            when 'outstanding_interest' then reports.previous_outstanding_interest
            when 'outstanding_fees' then reports.previous_outstanding_fees
            when 'dispute_principal' then reports.previous_dispute_principal
            when 'dispute_interest' then reports.previous_dispute_interest
            when 'dispute_fees' then reports.previous_dispute_fees
            when 'charge_off_principal' then reports.previous_charge_off_principal
            when 'charge_off_interest' then reports.previous_charge_off_interest
            when 'charge_off_fees' then reports.previous_charge_off_fees
        end as previous,
        case
            when activity.balance_id is null then 0
            when check_codes.checked_column = 'rewards_balance' then activity.rewards_balance
            when check_codes.checked_column = 'interest_accrued_balance' then activity.interest_accrued_balance
            when check_codes.checked_column = 'balance'
                then
                    case when reports.balance_date >= habits.reversed_from then -1 else 1 end
                    * cast(activity.balance + case
                        when reports.balance_date >= habits.on_settlement_from then activity.settlement_shift else 0
                    end as decimal(30, 8))
            when check_codes.checked_column = 'dispute_balance' then activity.dispute_balance
            when check_codes.checked_column = 'charge_off_balance' then activity.charge_off_balance
            when check_codes.checked_column = 'outstanding_principal' then activity.outstanding_principal
            when check_codes.checked_column = 'outstanding_interest' then activity.outstanding_interest
            when check_codes.checked_column = 'outstanding_fees' then activity.outstanding_fees
            when check_codes.checked_column = 'dispute_principal' then activity.dispute_principal
            when check_codes.checked_column = 'dispute_interest' then activity.dispute_interest
            when check_codes.checked_column = 'dispute_fees' then activity.dispute_fees
            when check_codes.checked_column = 'charge_off_principal' then activity.charge_off_principal
            when check_codes.checked_column = 'charge_off_interest' then activity.charge_off_interest
            when check_codes.checked_column = 'charge_off_fees' then activity.charge_off_fees
        end as movement,
        case check_codes.checked_column
            when 'past_due_balance' then reports.balance
            when 'past_due_principal' then reports.outstanding_principal
            when 'past_due_interest' then reports.outstanding_interest
            when 'past_due_fees' then reports.outstanding_fees
        end as owed
    from reports
    inner join check_codes on reports.balance_type = check_codes.balance_type
    left join activity
        on
            reports.balance_id = activity.balance_id and reports.balance_date = activity.balance_date
            and reports.currency_code = activity.currency_code
    left join {{ ref('int_posting_habits') }} as habits
        on reports.balance_id = habits.balance_id and reports.currency_code = habits.currency_code
    left join own_movements on reports.balance_id = own_movements.balance_id
),

measured as (
    select
        *,
        case
            when kind <> 'ROLL_FORWARD' then null
            when has_changed_currency then 'the currency changed within its statement'
            when previous_date is null then 'it is the opening balance'
            when not has_own_movements and check_code <> 'balance' then 'it has no balance_transactions'
        end as obstacle,
        case
            when kind = 'ROLL_FORWARD' then previous + movement
            when check_code = 'balance_components' then outstanding_principal + outstanding_interest + outstanding_fees
            when check_code = 'dispute_balance_components' then dispute_principal + dispute_interest + dispute_fees
            when check_code = 'past_due_balance_components' then past_due_principal + past_due_interest + past_due_fees
            when
                check_code = 'charge_off_balance_components'
                then charge_off_principal + charge_off_interest + charge_off_fees
            -- What is charged off must leave the past-due amount.
            when check_code = 'past_due_charged_off'
                then case
                    when charge_off_balance is null then null
                    when charged_off > 0 and previous_past_due_balance > 0
                        then greatest(previous_past_due_balance - charged_off, 0)
                    when charge_off_balance > 0 then greatest(balance, 0)
                    else past_due_balance
                end
            -- Nothing past due on an overpaid balance is in order.
            when actual = 0 and owed < 0 then 0
            else owed
        end as expected
    from figures
),

explained as (
    select
        *,
        case
            when actual is null then 'the balance does not report it'
            when obstacle is not null then obstacle
            when expected is null then 'a column that it needs was not supplied'
        end as not_run_reason
    from measured
)

select
    balance_id,
    account_id,
    balance_date,
    check_code,
    case
        when not_run_reason is not null then 'NOT_RUN'
        when actual = expected or (kind = 'CEILING' and actual < expected) then 'PASSED'
        else 'FAILED'
    end as outcome,
    not_run_reason,
    cast(case when not_run_reason is null then expected end as decimal(30, 8)) as expected,
    cast(actual as decimal(30, 8)) as actual,
    currency_code
from explained
