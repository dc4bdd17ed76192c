select
    transaction_id,
    business_date,
    debit_account_id,
    credit_account_id,
    cast(sum(strength) as decimal(12, 2)) as strength
from {{ ref('int_signal_strengths') }}
group by transaction_id, business_date, debit_account_id, credit_account_id
