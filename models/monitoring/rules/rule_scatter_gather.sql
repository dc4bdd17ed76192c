{{ config(materialized='restated', meta={'restate_by': 'business_date', 'lookback_days': 60}) }}

with edges as (
    {{ monitored('SCATTER_GATHER', ref('int_new_transfers')) }}
),

-- Two hops through an account that is not a hub.
relays as (
    select
        scatter.payer as origin,
        gather.payee as destination,
        coalesce(scatter.debit_account_id, gather.credit_account_id, gather.debit_account_id) as account_id,
        gather.credit_account_id as destination_account_id,
        scatter.transaction_id as scatter_id,
        gather.transaction_id as gather_id,
        scatter.business_date as scatter_date,
        gather.business_date,
        gather.reporting_amount,
        gather.reporting_currency_code,
        gather.window_days,
        gather.min_count,
        gather.max_count,
        gather.min_total,
        gather.min_percent,
        gather.history_multiple
    from edges as scatter
    inner join edges as gather
        on
            scatter.credit_account_id = gather.debit_account_id
            and scatter.transaction_at <= gather.transaction_at
            and scatter.business_date > gather.business_date - gather.window_days
    where
        scatter.payer <> gather.payee
        and scatter.payee_new_payers <= scatter.max_count and gather.payer_new_payees <= gather.max_count
),

days as (
    {{ days_to_judge('relays', 'origin, destination') }}
),

windows as (
    select
        days.*,
        relays.destination_account_id,
        relays.scatter_id,
        relays.gather_id,
        relays.reporting_currency_code,
        min(relays.account_id) over judged_day as account_id,
        count(*) over judged_day as middle_count,
        sum(relays.reporting_amount) over judged_day as total
    from days
    inner join relays
        on
            days.origin = relays.origin and days.destination = relays.destination
            and relays.business_date <= days.business_date
            and relays.scatter_date > days.business_date - days.window_days
    window judged_day as (partition by days.origin, days.destination, days.business_date)
)

select
    'SCATTER_GATHER' as rule_code,
    windows.business_date,
    cast(null as string) as party_id,
    windows.account_id,
    case when hops.is_scatter then windows.scatter_id else windows.gather_id end as transaction_id,
    cast(least(55 + 5 * windows.middle_count, 95) as int) as score,
    concat(
        case when windows.origin = windows.account_id then 'Account ' || windows.origin else 'An external payer' end,
        ' paid ', cast(windows.middle_count as string), ' accounts, which passed ',
        {{ total_words('windows.total') }}, ' on to ',
        coalesce('account ' || windows.destination_account_id, 'one external payee'), ' within ',
        {{ days_words('windows.window_days') }}, '.'
    ) as reason
from windows
cross join (values (true), (false)) as hops (is_scatter)
where windows.middle_count >= windows.min_count
