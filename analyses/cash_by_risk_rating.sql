-- Do riskier customers bring more cash? Each counts under the rating that they had at the time.
select
    coalesce(parties.risk_rating, 'NOT ASSESSED') as risk_rating,
    count(distinct facts.payee_id) as customers,
    count(*) as deposits,
    sum(facts.net_reporting_cash_amount) as reporting_cash_amount
from {{ ref('fct_transactions') }} as facts
left join {{ ref('dim_party') }} as parties on facts.payee_key = parties.party_key
where facts.cash_direction = 'RECEIVED' and coalesce(facts.net_reporting_cash_amount <> 0, true)
group by coalesce(parties.risk_rating, 'NOT ASSESSED')
order by reporting_cash_amount desc
