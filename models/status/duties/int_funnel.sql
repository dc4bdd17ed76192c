{{ config(materialized='view') }}

with considered as (
    select
        report_type,
        count(*) as considered,
        count(case when outcome = 'NOT_REPORTABLE' then 1 end) as excluded,
        count(case when outcome = 'UNRESOLVED' then 1 end) as unresolved,
        count(case when outcome = 'REPORTABLE' then 1 end) as reportable
    from {{ ref('coverage') }}
    group by report_type
),

obliged as (
    select
        report_type,
        count(filed_at) as filed,
        count(case when status = 'OWED' then 1 end) as owed
    from {{ ref('obligations') }}
    group by report_type
)

select
    considered.*,
    obliged.filed,
    obliged.owed
from considered
left join obliged on considered.report_type = obliged.report_type
