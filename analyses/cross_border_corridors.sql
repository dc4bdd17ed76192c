-- Which countries does money go to and come from? A transfer that was returned does not count.
select
    payer_country,
    payee_country,
    count(*) as transfers,
    sum(net_reporting_amount) as reporting_amount
from {{ ref('cross_border_transfers') }}
where coalesce(net_reporting_amount <> 0, true)
group by payer_country, payee_country
order by transfers desc
