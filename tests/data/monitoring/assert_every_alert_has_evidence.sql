select alerts.alert_id
from {{ ref('alerts') }} as alerts
where not exists (
    select 1 from {{ ref('alert_transactions') }} as evidence
    where evidence.alert_id = alerts.alert_id
)
