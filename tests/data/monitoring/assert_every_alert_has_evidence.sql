select alerts.alert_id
from {{ ref('alerts') }} as alerts
where
    -- A party's own name is evidence enough.
    not (alerts.rule_code = 'NAME_MATCH' and alerts.party_id is not null)
    and not exists (
        select 1 from {{ ref('alert_transactions') }} as evidence
        where evidence.alert_id = alerts.alert_id
    )
