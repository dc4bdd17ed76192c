{{ config(materialized='view') }}

with weights as (
    select
        parameter,
        max(value) as value
    from {{ ref('parameter_values') }}
    where rule_code = 'RISK' and valid_to = date '9999-12-31'
    group by parameter
),

holdings as (
    select * from {{ ref('int_holdings') }}
    where valid_to = {{ end_of_time() }}
),

parties as (
    select * from {{ ref('dim_party') }}
    where is_current and not is_placeholder
),

-- A customer who has not been rated is not taken to be low risk.
rated as (
    select
        parties.party_id,
        parties.risk_rating,
        coalesce(weights.value, 1) as weight
    from parties
    left join weights on lower(parties.risk_rating) || '_weight' = weights.parameter
)

select
    'party ' || party_id as subject,
    risk_rating,
    cast(weight as decimal(6, 2)) as weight
from rated

union all

select
    'account ' || holdings.account_id as subject,
    max_by(rated.risk_rating, concat(cast(rated.weight + 100 as string), coalesce(rated.risk_rating, '')))
        as risk_rating,
    cast(max(coalesce(rated.weight, 1)) as decimal(6, 2)) as weight
from holdings
left join rated on holdings.party_id = rated.party_id
group by holdings.account_id
