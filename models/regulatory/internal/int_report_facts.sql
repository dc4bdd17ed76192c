{{ config(materialized='view') }}

with reports as (
    select * from {{ ref('int_owed_reports') }}
),

facts as (
    select
        reports.report_type,
        reports.subject_id,
        '' as whose,
        {{ each_fact(['duty'] + reported_facts().common + reported_facts().cash, 'reports') }} as fact
    from reports
    where reports.is_cash
    union all
    select
        reports.report_type,
        reports.subject_id,
        '' as whose,
        {{ each_fact(['duty'] + reported_facts().common + reported_facts().transfer, 'reports') }} as fact
    from reports
    where not reports.is_cash
    union all
    select
        reports.report_type,
        reports.subject_id,
        concat(lower(people.role), ' ', coalesce(people.party_id || ' ', '')) as whose,
        {{ each_fact(reported_facts().person, 'people') }} as fact
    from reports
    inner join {{ ref('int_report_parties') }} as people
        on reports.duty = people.duty and reports.transaction_id = people.transaction_id
    where reports.is_cash
)

select
    report_type,
    subject_id,
    concat(whose, fact['key']) as name,
    max(fact['value']) as value
from facts
where fact['value'] is not null
group by report_type, subject_id, concat(whose, fact['key'])
