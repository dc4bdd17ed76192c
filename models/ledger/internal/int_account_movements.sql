{{ config(materialized='view') }}

select
    row_id,
    transaction_id,
    transaction_at,
    business_date,
    transaction_type,
    debit_account_id as account_id,
    currency_code,
    -amount as signed_amount
from {{ ref('int_moved_funds') }}
where debit_account_id is not null
union all
select
    row_id,
    transaction_id,
    transaction_at,
    business_date,
    transaction_type,
    credit_account_id as account_id,
    currency_code,
    amount as signed_amount
from {{ ref('int_moved_funds') }}
where credit_account_id is not null
