{{ config(materialized='view') }}

-- Any source row can raise a duty. Only an exact duplicate, or an event of no value, is left out.
select
    'CURRENT' as standing,
    row_id,
    row_id as current_row_id,
    cast(null as string) as problems,
    transaction_id,
    business_date,
    time_zone,
    facts_batch_id,
    status,
    settled_at,
    instructed_at,
    transaction_type,
    channel,
    payment_method,
    amount,
    currency_code,
    original_currency_code,
    cash_amount,
    cash_direction,
    reporting_amount,
    reporting_cash_amount,
    payer_country,
    payee_country,
    debit_account_id,
    credit_account_id,
    debit_account_key,
    credit_account_key,
    is_reversal
from {{ ref('fct_transactions') }}

union all

select
    'EARLIER' as standing,
    row_id,
    current_row_id,
    null as problems,
    transaction_id,
    business_date,
    time_zone,
    facts_batch_id,
    status,
    settled_at,
    instructed_at,
    transaction_type,
    channel,
    payment_method,
    amount,
    currency_code,
    original_currency_code,
    cash_amount,
    cash_direction,
    reporting_amount,
    reporting_cash_amount,
    payer_country,
    payee_country,
    debit_account_id,
    credit_account_id,
    debit_account_key,
    credit_account_key,
    is_reversal
from {{ ref('int_earlier_states') }}

union all

select
    'REJECTED' as standing,
    staged.row_id,
    null as current_row_id,
    staged.problems,
    staged.transaction_id,
    staged.business_date,
    staged.local_zone as time_zone,
    staged.batch_id as facts_batch_id,
    staged.status,
    staged.settled_at,
    staged.instructed_at,
    staged.transaction_type,
    staged.channel,
    staged.payment_method,
    staged.amount,
    staged.currency_code,
    staged.original_currency_code,
    staged.cash_amount,
    null as cash_direction,
    null as reporting_amount,
    null as reporting_cash_amount,
    staged.payer_country,
    staged.payee_country,
    staged.debit_account_id,
    staged.credit_account_id,
    null as debit_account_key,
    null as credit_account_key,
    false as is_reversal
from {{ ref('stg_transactions') }} as staged
inner join {{ ref('int_rejected_transactions') }} as rejected on staged.row_id = rejected.row_id
left join {{ ref('int_corrections') }} as corrections on staged.row_id = corrections.row_id
where not coalesce(corrections.is_corrected, false)
