{{ config(materialized='restated', meta={'restate_by': 'balance_date'}) }}

-- What each movement adds to each reported column. Null means that its file did not say.
with movements as (
    select
        placed.*,
        reports.balance_type
    from {{ ref('int_placed_movements') }} as placed
    inner join {{ ref('int_reported_balances') }} as reports
        on
            placed.balance_id = reports.balance_id and placed.balance_date = reports.balance_date
            and placed.currency_code = reports.currency_code
    where
        placed.reason is null
        and {{ restating_onward('placed.balance_date') }} and {{ restating_onward('reports.balance_date') }}
),

effects as (
    select
        balance_id,
        balance_date,
        currency_code,
        case when type = 'LAG' then amount else 0 end as settlement_shift,
        case
            when type = 'LAG' then 0
            when balance_type = 'DEPOSIT' and type in ('INTEREST_ACCRUED', 'DISPUTE_WON') then 0
            when balance_type = 'CREDIT' and type in ('CHARGE_OFF_RECOVERY', 'DISPUTE_WON') then 0
            else amount
        end as balance,
        case
            when type in ('REWARDS_EARNED', 'REWARDS_SPENT', 'REWARDS_REDEEMED', 'REFUND') then rewards_amount
            when balance_type = 'DEPOSIT' and type in ('DEBIT', 'CREDIT') then rewards_amount
            when balance_type = 'CREDIT' and type in ('DISBURSEMENT', 'CLIENT_CREDIT') then rewards_amount
            else 0
        end as rewards_balance,
        case type when 'INTEREST_ACCRUED' then amount when 'INTEREST_PAID' then -amount else 0 end
            as interest_accrued_balance,
        case
            when type in ('FEE', 'INTEREST_ACCRUED', 'CHARGE_OFF_RECOVERY', 'DISPUTE_WON') then 0
            else principal_amount
        end as outstanding_principal,
        case when type in ('DISBURSEMENT', 'FEE', 'CHARGE_OFF_RECOVERY', 'DISPUTE_WON') then 0 else interest_amount end
            as outstanding_interest,
        case
            when type in ('DISBURSEMENT', 'INTEREST_ACCRUED', 'CHARGE_OFF_RECOVERY', 'DISPUTE_WON') then 0
            else fee_amount
        end as outstanding_fees,
        case
            when type not in ('DISPUTE_PROVISIONAL', 'DISPUTE_WON', 'DISPUTE_LOST') then 0
            when balance_type = 'DEPOSIT' or type = 'DISPUTE_WON' then amount
            else -amount
        end as dispute_balance,
        case
            when type not in ('CHARGE_OFF', 'CHARGE_OFF_RECOVERY') then 0
            when balance_type = 'DEPOSIT' or type = 'CHARGE_OFF_RECOVERY' then amount
            else -amount
        end as charge_off_balance,
        case
            when type not in ('DISPUTE_PROVISIONAL', 'DISPUTE_WON', 'DISPUTE_LOST') then 0
            when balance_type = 'DEPOSIT' or type = 'DISPUTE_WON' then principal_amount
            else -principal_amount
        end as dispute_principal,
        case
            when type not in ('CHARGE_OFF', 'CHARGE_OFF_RECOVERY') then 0
            when balance_type = 'DEPOSIT' or type = 'CHARGE_OFF_RECOVERY' then principal_amount
            else -principal_amount
        end as charge_off_principal,
        case
            when type not in ('DISPUTE_PROVISIONAL', 'DISPUTE_WON', 'DISPUTE_LOST') then 0
            when balance_type = 'DEPOSIT' or type = 'DISPUTE_WON' then interest_amount
            else -interest_amount
        end as dispute_interest,
        case
            when type not in ('CHARGE_OFF', 'CHARGE_OFF_RECOVERY') then 0
            when balance_type = 'DEPOSIT' or type = 'CHARGE_OFF_RECOVERY' then interest_amount
            else -interest_amount
        end as charge_off_interest,
        case
            when type not in ('DISPUTE_PROVISIONAL', 'DISPUTE_WON', 'DISPUTE_LOST') then 0
            when balance_type = 'DEPOSIT' or type = 'DISPUTE_WON' then fee_amount
            else -fee_amount
        end as dispute_fees,
        case
            when type not in ('CHARGE_OFF', 'CHARGE_OFF_RECOVERY') then 0
            when balance_type = 'DEPOSIT' or type = 'CHARGE_OFF_RECOVERY' then fee_amount
            else -fee_amount
        end as charge_off_fees,
        case when type = 'CHARGE_OFF' then -amount else 0 end as charged_off
    from movements
)

select
    balance_id,
    balance_date,
    currency_code,
    cast(sum(settlement_shift) as decimal(30, 8)) as settlement_shift,
    case when count(rewards_balance) = count(*) then cast(sum(rewards_balance) as decimal(30, 8)) end
        as rewards_balance,
    case when count(interest_accrued_balance) = count(*) then cast(sum(interest_accrued_balance) as decimal(30, 8)) end
        as interest_accrued_balance,
    case when count(balance) = count(*) then cast(sum(balance) as decimal(30, 8)) end as balance,
    case when count(dispute_balance) = count(*) then cast(sum(dispute_balance) as decimal(30, 8)) end
        as dispute_balance,
    case when count(charge_off_balance) = count(*) then cast(sum(charge_off_balance) as decimal(30, 8)) end
        as charge_off_balance,
    case when count(outstanding_principal) = count(*) then cast(sum(outstanding_principal) as decimal(30, 8)) end
        as outstanding_principal,
    case when count(outstanding_interest) = count(*) then cast(sum(outstanding_interest) as decimal(30, 8)) end
        as outstanding_interest,
    case when count(outstanding_fees) = count(*) then cast(sum(outstanding_fees) as decimal(30, 8)) end
        as outstanding_fees,
    case when count(dispute_principal) = count(*) then cast(sum(dispute_principal) as decimal(30, 8)) end
        as dispute_principal,
    case when count(dispute_interest) = count(*) then cast(sum(dispute_interest) as decimal(30, 8)) end
        as dispute_interest,
    case when count(dispute_fees) = count(*) then cast(sum(dispute_fees) as decimal(30, 8)) end as dispute_fees,
    case when count(charge_off_principal) = count(*) then cast(sum(charge_off_principal) as decimal(30, 8)) end
        as charge_off_principal,
    case when count(charge_off_interest) = count(*) then cast(sum(charge_off_interest) as decimal(30, 8)) end
        as charge_off_interest,
    case when count(charge_off_fees) = count(*) then cast(sum(charge_off_fees) as decimal(30, 8)) end
        as charge_off_fees,
    cast(sum(charged_off) as decimal(30, 8)) as charged_off
from effects
group by balance_id, balance_date, currency_code
