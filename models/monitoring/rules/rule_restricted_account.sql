{{ config(materialized='restated', meta={'restate_by': 'business_date'}) }}

with used as (
    {% for side in ['debit', 'credit'] %}
        select
            monitored.business_date,
            monitored.transaction_id,
            monitored.reporting_amount,
            monitored.reporting_currency_code,
            monitored.is_live,
            accounts.account_id,
            case
                when accounts.account_status in ('FROZEN', 'SUSPENDED') then lower(accounts.account_status)
                else 'closed'
            end as restriction
        from ({{ monitored('RESTRICTED_ACCOUNT', ref('attempts')) }}) as monitored
        inner join {{ ref('int_account_versions') }} as accounts
            on monitored.{{ side }}_account_key = accounts.account_key
        where
            (accounts.account_status in ('FROZEN', 'SUSPENDED', 'CLOSED') or accounts.closed_date is not null)
            and case
                -- A first version reaches back, and its restriction does not.
                when accounts.closed_date is null and monitored.transaction_at < accounts.stated_from then false
                when accounts.account_status in ('FROZEN', 'SUSPENDED')
                    then coalesce(monitored.transaction_at >= accounts.stated_from, true)
                -- An account that is closed now was in use until the day that it closed.
                else coalesce(monitored.business_date > accounts.closed_date, true)
            end
        {{ 'union distinct' if not loop.last }}
    {% endfor %}
)

select
    'RESTRICTED_ACCOUNT' as rule_code,
    business_date,
    cast(null as string) as party_id,
    account_id,
    transaction_id,
    case when is_live then 85 else 50 end as score,
    concat(
        'Account ', account_id, ' was ', restriction, ' when a transaction of ', {{ total_words('reporting_amount') }},
        case when is_live then ' went through.' else ' was attempted or reversed.' end
    ) as reason
from used
