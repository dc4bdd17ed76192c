-- A test compares the two, and a tool that runs one model at a time runs it after this one.
-- depends_on: {{ ref('alerts') }}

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
