select
    transaction_id,
    transaction_at,
    settled_at
from {{ ref('fct_transactions') }}
where settled_at < transaction_at
