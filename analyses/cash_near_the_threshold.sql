-- Who most often brings cash just under the threshold, and to how many branches?
select
    facts.payee_id as party_id,
    max_by(parties.legal_name, facts.transaction_at) as legal_name,
    count(*) as deposits,
    count(distinct facts.branch_id) as branches,
    sum(facts.net_reporting_cash_amount) as reporting_cash_amount
from {{ ref('fct_transactions') }} as facts
left join {{ ref('dim_party') }} as parties on facts.payee_key = parties.party_key
where facts.cash_direction = 'RECEIVED' and facts.net_reporting_cash_amount between 8000 and 9999.99
group by facts.payee_id
order by deposits desc, party_id asc
limit 50
