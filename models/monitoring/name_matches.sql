select
    party_id,
    transaction_id,
    screened_name,
    list_name,
    entry_id,
    listed_name,
    score,
    reason,
    alert_id
from {{ ref('int_name_matches') }}
