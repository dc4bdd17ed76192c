-- Are reports going out on time?
select
    report_type,
    cast(date_trunc('month', due_date) as date) as month_due,
    count(*) as reports,
    count(case when not was_filed_late then 1 end) as filed_on_time,
    count(case when was_filed_late then 1 end) as filed_late,
    count(case when status = 'OWED' then 1 end) as still_owed
from {{ ref('obligations') }}
where due_date is not null
group by report_type, cast(date_trunc('month', due_date) as date)
order by month_due, report_type
