select distinct
    alert_id,
    transaction_id
from {{ ref('int_episodes') }}
where transaction_id is not null
