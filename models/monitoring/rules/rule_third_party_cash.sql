{{ config(materialized='restated', meta={
    'restate_by': 'business_date', 'lookback_days': 90, 'per_account': 'account_id',
}) }}

with deposits as (
    select
        monitored.*,
        monitored.credit_account_id as account_id,
        coalesce(monitored.conductor_id, upper(monitored.payer_name)) as depositor
    from ({{ monitored('THIRD_PARTY_CASH', ref('attempts')) }}) as monitored
    where
        monitored.is_live and monitored.cash_direction = 'RECEIVED' and monitored.credit_account_id is not null
        and coalesce(monitored.conductor_id <> coalesce(monitored.payee_id, ''), monitored.payer_name is not null)
        and not exists (
            select 1 from {{ ref('int_holdings') }} as holdings
            where
                holdings.account_id = monitored.credit_account_id and holdings.party_id = monitored.conductor_id
                and {{ in_force('holdings', 'monitored.transaction_at') }}
        )
),

-- A shop's own staff come back week after week, so only new faces count.
sequenced as (
    select
        *,
        coalesce(lag(business_date) over (
            partition by account_id, depositor order by business_date, transaction_at, transaction_id
        ) < business_date - 60, true) as is_new_depositor
    from deposits
),

newcomers as (
    select * from sequenced
    where is_new_depositor
),

days as (
    {{ days_to_judge('newcomers', 'account_id') }}
),

windows as (
    select
        days.*,
        sequenced.transaction_id,
        sequenced.reporting_currency_code,
        count(case when sequenced.is_new_depositor then 1 end) over judged_day as depositor_count,
        sum(sequenced.reporting_cash_amount) over judged_day as total
    from days
    inner join sequenced
        on
            days.account_id = sequenced.account_id
            and sequenced.business_date between days.business_date - days.window_days + 1 and days.business_date
    window judged_day as (partition by days.account_id, days.business_date)
)

select
    'THIRD_PARTY_CASH' as rule_code,
    business_date,
    cast(null as string) as party_id,
    account_id,
    transaction_id,
    cast(least(45 + 4 * depositor_count, 90) as int) as score,
    concat(
        'Account ', account_id, ' received ', {{ total_words('total') }},
        ' in cash from people who do not hold it within ',
        {{ days_words('window_days') }}, ', ', cast(depositor_count as string), ' of them new to it.'
    ) as reason
from windows
where depositor_count >= min_count and coalesce(total >= min_total, true)
