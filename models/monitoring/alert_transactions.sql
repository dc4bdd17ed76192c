select
    alert_id,
    transaction_id
from {{ ref('int_episodes') }}
where transaction_id is not null

union distinct

select
    alert_id,
    transaction_id
from {{ ref('int_name_matches') }}
where transaction_id is not null
