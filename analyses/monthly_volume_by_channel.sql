-- How much moves through each channel each month? Rows with no rate are counted, not valued.
select
    dates.month_start_date,
    facts.channel,
    count(*) as transactions,
    sum(facts.net_reporting_amount) as reporting_amount,
    count(*) - count(facts.net_reporting_amount) as unconverted
from {{ ref('fct_transactions') }} as facts
inner join {{ ref('dim_date') }} as dates on facts.business_date = dates.calendar_date
where coalesce(facts.net_reporting_amount <> 0, true)
group by dates.month_start_date, facts.channel
order by dates.month_start_date, facts.channel
