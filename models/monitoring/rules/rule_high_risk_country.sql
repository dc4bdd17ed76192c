{{ config(meta={'restate_by': 'business_date'}) }}

with exposed as (
    {% for side in ['payer', 'payee'] %}
        select
            monitored.*,
            listed.country
        from ({{ monitored('HIGH_RISK_COUNTRY', ref('int_attempts')) }}) as monitored
        inner join {{ ref('stg_high_risk_countries') }} as listed on monitored.{{ side }}_country = listed.country
        where
            listed.is_latest and not monitored.is_reversal
            and coalesce(monitored.business_date >= listed.valid_from, true)
            and coalesce(monitored.business_date < listed.valid_to, true)
            and coalesce(monitored.reporting_amount >= monitored.min_amount, true)
        {{ 'union distinct' if not loop.last }}
    {% endfor %}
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
