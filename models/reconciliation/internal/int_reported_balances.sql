with reports as (
    select
        *,
        row_number() over (partition by balance_id, balance_date order by row_id desc) as recency
    from {{ ref('stg_balances') }}
    where
        (outcome = 'ACCEPTED' and line_amount is null)
        or row_id in (select closes.row_id from {{ ref('int_statement_closes') }} as closes)
)

select
    balance_id,
    coalesce(account_id, balance_id) as account_id,
    balance_date,
    balance_type,
    currency_code,
    {% for name in balance_columns() %}
        {{ name }},
        lag({{ name }}) over history as previous_{{ name }},
    {% endfor %}
    lag(balance_date) over history as previous_date,
    lag(currency_code) over history as previous_currency_code,
    lead(balance_date) over history is null as is_last
from reports
where recency = 1
window history as (partition by balance_id order by balance_date)
