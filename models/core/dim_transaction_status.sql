select
    status,
    description,
    is_in_flight,
    is_abandoned
from {{ ref('transaction_statuses') }}
