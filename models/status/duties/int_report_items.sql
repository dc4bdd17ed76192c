with obligations as (
    select * from {{ ref('obligations') }}
),

coverage as (
    select * from {{ ref('coverage') }}
),

twins as (
    select * from {{ ref('int_twin_reviews') }}
    where is_open
),

owed as (
    select * from obligations
    where status = 'OWED'
),

deadlines as (
    select
        report_type,
        due_date,
        concat('fincrime export ', lower(report_type)) as action,
        sum(count(*)) over (partition by report_type order by due_date) as due_by_then,
        sum(count(*)) over (partition by report_type order by due_date desc) as due_from_then,
        min(due_date) over (partition by report_type) as oldest_date,
        lag(due_date) over (partition by report_type order by due_date) as date_before,
        lead(due_date) over (partition by report_type order by due_date) as date_after
    from owed
    group by report_type, due_date
)

-- A report is urgent on its last day, and overdue from the day after.
select
    20 as position,
    concat(lower(report_type), '_overdue') as code,
    cast(due_by_then as bigint) as item_count,
    report_type as noun,
    concat('overdue, the oldest since ', cast(oldest_date as string)) as state,
    action,
    true as is_urgent,
    true as needs_a_person,
    due_date + 1 as first_date,
    date_after as last_date
from deadlines

union all

select
    21 as position,
    concat(lower(deadlines.report_type), '_due') as code,
    cast(deadlines.due_from_then as bigint) as item_count,
    deadlines.report_type as noun,
    concat('due, the first by ', cast(deadlines.due_date as string)) as state,
    deadlines.action,
    days.is_last as is_urgent,
    true as needs_a_person,
    case when days.is_last then deadlines.due_date else deadlines.date_before + 1 end as first_date,
    case when days.is_last then deadlines.due_date else deadlines.due_date - 1 end as last_date
from deadlines
cross join (values (true), (false)) as days (is_last)

union all

select
    29 as position,
    'date_implausible' as code,
    cast(count(*) as bigint) as item_count,
    'report' as noun,
    'with an implausible date, and so no known deadline' as state,
    'fincrime review' as action,
    true as is_urgent,
    true as needs_a_person,
    cast(null as date) as first_date,
    cast(null as date) as last_date
from {{ ref('int_misdated_reports') }}

union all

select
    30 as position,
    'seen_twice' as code,
    cast(count(*) as bigint) as item_count,
    'owed report' as noun,
    'may repeat another' as state,
    'quality.findings' as action,
    false as is_urgent,
    true as needs_a_person,
    cast(null as date) as first_date,
    cast(null as date) as last_date
from twins
where transaction_id in (select owed.transaction_id from owed)

union all

select
    31 as position,
    'unresolved_coverage' as code,
    cast(count(distinct subject_id) as bigint) as item_count,
    'transaction' as noun,
    'unresolved, and may be reportable' as state,
    'regulatory.coverage' as action,
    true as is_urgent,
    true as needs_a_person,
    cast(null as date) as first_date,
    cast(null as date) as last_date
from coverage
where outcome = 'UNRESOLVED'

union all

select
    32 as position,
    'needs_amendment' as code,
    cast(count(*) as bigint) as item_count,
    'filed report' as noun,
    'to amend' as state,
    'regulatory.obligations' as action,
    true as is_urgent,
    true as needs_a_person,
    cast(null as date) as first_date,
    cast(null as date) as last_date
from obligations
where needs_amendment

union all

select
    33 as position,
    'missing_details' as code,
    cast(count(missing_details) as bigint) as item_count,
    'owed report' as noun,
    'missing details' as state,
    'regulatory.obligations' as action,
    false as is_urgent,
    true as needs_a_person,
    cast(null as date) as first_date,
    cast(null as date) as last_date
from owed
