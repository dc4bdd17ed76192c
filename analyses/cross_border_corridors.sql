-- Which countries does money go to and come from?
select
    payer_country,
    payee_country,
    count(*) as transfers,
    sum(reporting_amount) as reporting_amount,
    count(travel_rule_gaps) as failing_the_travel_rule
from {{ ref('ifti') }}
group by payer_country, payee_country
order by transfers desc
