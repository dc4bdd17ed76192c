select transaction_id
from {{ ref('fct_transactions') }}
where status = 'SETTLED' and settled_at is null
