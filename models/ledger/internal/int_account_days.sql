{{ config(materialized='restated', meta={'restate_by': 'business_date', 'uncompressed': ['account_id']}) }}

select
    account_id,
    currency_code,
    business_date,
    cast(sum(case when signed_amount < 0 then -signed_amount else 0 end) as decimal(30, 8)) as debit_amount,
    cast(sum(case when signed_amount > 0 then signed_amount else 0 end) as decimal(30, 8)) as credit_amount,
    bool_or({{ is_customer_activity('transaction_type') }}) as has_customer_activity
from {{ ref('fct_account_movements') }}
where {{ restating() }}
group by account_id, currency_code, business_date
