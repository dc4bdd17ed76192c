{{ config(materialized='view') }}

with alerts as (
    select
        *,
        row_number() over (partition by rule_code order by score desc, last_date desc, alert_id asc) as place_in_rule
    from {{ ref('alerts') }}
    where status = 'OPEN' or has_activity_since_decision
)

-- The best of each rule comes first, so that one busy rule does not fill the page.
select
    *,
    row_number() over (order by place_in_rule asc, score desc, alert_id asc) as place
from alerts
