-- A note may speak of a suspicion, so it is kept apart from the alert.
select
    alert_id,
    decided_at,
    decision,
    decided_by,
    note,
    row_id
from {{ ref('stg_alert_decisions') }}
where outcome = 'ACCEPTED'
