select
    transaction_id,
    amount
from {{ ref('fct_transactions') }}
where amount <= 0 or amount is null
