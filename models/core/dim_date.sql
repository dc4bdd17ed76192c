select
    calendar_date,
    cast(year(calendar_date) as int) as calendar_year,
    cast(quarter(calendar_date) as int) as calendar_quarter,
    cast(month(calendar_date) as int) as calendar_month,
    cast(date_trunc('month', calendar_date) as date) as month_start_date,
    iso_weekday,
    iso_weekday > 5 as is_weekend,
    cast(year(calendar_date) + case when month(calendar_date) > 6 then 1 else 0 end as int) as financial_year,
    bool_or(is_business_day and region = 'ACT') as is_business_day_act,
    bool_or(is_business_day and region = 'NSW') as is_business_day_nsw,
    bool_or(is_business_day and region = 'NT') as is_business_day_nt,
    bool_or(is_business_day and region = 'QLD') as is_business_day_qld,
    bool_or(is_business_day and region = 'SA') as is_business_day_sa,
    bool_or(is_business_day and region = 'TAS') as is_business_day_tas,
    bool_or(is_business_day and region = 'VIC') as is_business_day_vic,
    bool_or(is_business_day and region = 'WA') as is_business_day_wa,
    bool_or(is_business_day and region = 'NZ') as is_business_day_nz
from {{ ref('int_business_days') }}
group by calendar_date, iso_weekday
