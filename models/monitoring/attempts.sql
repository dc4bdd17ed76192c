{{ config(materialized='view') }}

-- It leaves out `is_reversed`, so that reversing an old payment does not restate the windows that follow it.
select
    transaction_id,
    transaction_at,
    business_date,
    settlement_date,
    transaction_type,
    channel,
    status,
    status not in ('FAILED', 'CANCELLED') and not is_reversal as is_live,
    is_reversal,
    status = 'REVERSED' and not has_moved_funds as is_reversed_unlinked,
    reporting_amount,
    reporting_cash_amount,
    reporting_currency_code,
    cash_direction,
    debit_account_id,
    credit_account_id,
    debit_account_key,
    credit_account_key,
    payer_id,
    payee_id,
    initiator_id,
    payer_key,
    payee_key,
    initiator_key,
    payer_name,
    payee_name,
    coalesce(conductor_id, case
        when cash_direction = 'RECEIVED' and not is_payer_inferred then payer_id
        when cash_direction = 'PROVIDED' and not is_payee_inferred then payee_id
    end) as conductor_id,
    payer_country,
    payee_country,
    branch_id,
    payer_counterparty_key,
    payee_counterparty_key
from {{ ref('fct_transactions') }}
