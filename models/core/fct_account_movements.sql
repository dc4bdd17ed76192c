{{ config(materialized='view') }}

select
    transaction_id,
    'DEBIT' as side,
    debit_account_id as account_id,
    debit_account_key as account_key,
    credit_account_id as other_account_id,
    credit_account_key as other_account_key,
    payee_id as other_party_id,
    payee_counterparty_key as other_counterparty_key,
    -amount as signed_amount,
    currency_code,
    -reporting_amount as signed_reporting_amount,
    reporting_currency_code,
    transaction_at,
    business_date,
    transaction_type,
    channel,
    is_reversal,
    row_id
from {{ ref('int_moved_funds') }}
where debit_account_id is not null

union all

select
    transaction_id,
    'CREDIT' as side,
    credit_account_id as account_id,
    credit_account_key as account_key,
    debit_account_id as other_account_id,
    debit_account_key as other_account_key,
    payer_id as other_party_id,
    payer_counterparty_key as other_counterparty_key,
    amount as signed_amount,
    currency_code,
    reporting_amount as signed_reporting_amount,
    reporting_currency_code,
    transaction_at,
    business_date,
    transaction_type,
    channel,
    is_reversal,
    row_id
from {{ ref('int_moved_funds') }}
where credit_account_id is not null
