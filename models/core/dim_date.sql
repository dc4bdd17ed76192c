select
    calendar_date,
    cast(year(calendar_date) as int) as calendar_year,
    cast(quarter(calendar_date) as int) as calendar_quarter,
    cast(month(calendar_date) as int) as calendar_month,
    cast(date_trunc('month', calendar_date) as date) as month_start_date,
    iso_weekday,
    iso_weekday > 5 as is_weekend,
    cast(year(calendar_date) + case when month(calendar_date) > 6 then 1 else 0 end as int) as financial_year,
    {% for region in ['act', 'nsw', 'nt', 'qld', 'sa', 'tas', 'vic', 'wa'] %}
        bool_or(is_business_day and region = '{{ region | upper }}') as is_business_day_{{ region }},
    {% endfor %}
    bool_or(is_business_day and region = 'NZ') as is_business_day_nz
from {{ ref('int_business_days') }}
group by calendar_date, iso_weekday
