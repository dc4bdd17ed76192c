{{ config(materialized='view') }}

with alerts as (
    select
        *,
        row_number() over (partition by rule_code order by queue_position) as place_in_rule
    from {{ ref('alerts') }}
    where queue_position is not null
)

-- The best of each rule comes first, so that one busy rule does not fill the page.
select
    *,
    row_number() over (order by place_in_rule, queue_position) as place
from alerts
