{{ config(materialized='restated', meta={'restate_by': 'business_date'}) }}

with attempts as (
    select * from ({{ monitored('HIGH_RISK_COUNTRY', ref('attempts')) }}) as monitored
    where coalesce(payer_country, payee_country) is not null
),

listed as (
    select * from {{ ref('stg_high_risk_countries') }}
    where is_latest
),

sides as (
    select
        *,
        payer_country as country
    from attempts
    where payer_country is not null
    union all
    select
        *,
        payee_country as country
    from attempts
    where payee_country is not null
),

exposed as (
    select distinct sides.*
    from sides
    inner join listed on sides.country = listed.country
    where
        not sides.is_reversal
        and coalesce(sides.business_date >= listed.valid_from, true)
        and coalesce(sides.business_date < listed.valid_to, true)
        and coalesce(sides.reporting_amount >= sides.min_amount, true)
)

select
    rule_code,
    business_date,
    case when coalesce(debit_account_id, credit_account_id) is null then coalesce(payer_id, payee_id) end as party_id,
    coalesce(debit_account_id, credit_account_id) as account_id,
    transaction_id,
    case when reporting_amount < 10000 then 50 else 70 end as score,
    concat(
        coalesce('Account ' || coalesce(debit_account_id, credit_account_id), 'A customer with no account'), ' moved ',
        {{ total_words('reporting_amount') }}, ' to or from ', country, ', which is on the high-risk list.'
    ) as reason
from exposed
