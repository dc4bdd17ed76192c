{{ config(materialized='view') }}

-- Bills and card payments go to the same few payees from everyone, and so say nothing of who deals with whom.
select
    transaction_id,
    transaction_at,
    business_date,
    {{ day_number('business_date') }} as day_number,
    transaction_type,
    channel,
    reporting_amount,
    debit_account_id,
    credit_account_id,
    payer,
    payee,
    is_new_pair,
    false as is_cash
from {{ ref('int_transfers') }}
where transaction_type not in ('BPAY', 'DIRECT_DEBIT') and reporting_amount > 0

union all

select
    transaction_id,
    transaction_at,
    business_date,
    {{ day_number('business_date') }} as day_number,
    transaction_type,
    channel,
    reporting_amount,
    debit_account_id,
    credit_account_id,
    coalesce(debit_account_id, '') as payer,
    coalesce(credit_account_id, '') as payee,
    true as is_new_pair,
    true as is_cash
from {{ ref('attempts') }}
where
    is_live and reporting_amount > 0 and (debit_account_id is null) <> (credit_account_id is null)
    and transaction_type in ('CASH_DEPOSIT', 'ATM_DEPOSIT', 'CASH_WITHDRAWAL', 'ATM_WITHDRAWAL')
