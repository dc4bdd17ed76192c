select
    transaction_type,
    description,
    family,
    family = 'CASH' as is_cash
from {{ ref('transaction_types') }}
