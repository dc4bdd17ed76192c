{{ config(materialized='restated', meta={
    'restate_by': 'business_date', 'lookback_days': 7, 'per_account': 'account_id',
}) }}

with transfers as (
    select
        *,
        count(*) over {{ last_days(7, 'payer, payee') }} as week_count
    from ({{ monitored('SPLIT_PAYMENT', ref('int_transfers')) }}) as monitored
    where coalesce(debit_account_id, credit_account_id) is not null
),

candidates as (
    select * from transfers
    where week_count between min_count and max_count
),

days as (
    {{ days_to_judge('candidates', 'payer, payee') }}
),

windows as (
    select
        days.*,
        transfers.transaction_id,
        transfers.reporting_currency_code,
        coalesce(transfers.debit_account_id, transfers.credit_account_id) as account_id,
        transfers.debit_account_id is not null as is_paying,
        count(*) over judged_day as transfer_count,
        sum(transfers.reporting_amount) over judged_day as total,
        max(transfers.is_new_pair) over judged_day as is_new_pair,
        min(transfers.reporting_amount) over judged_day * 2
        >= max(transfers.reporting_amount) over judged_day as is_even
    from days
    inner join transfers
        on
            days.payer = transfers.payer and days.payee = transfers.payee
            and transfers.business_date between days.business_date - days.window_days + 1 and days.business_date
    window judged_day as (partition by days.payer, days.payee, days.business_date)
)

select
    'SPLIT_PAYMENT' as rule_code,
    business_date,
    cast(null as string) as party_id,
    account_id,
    transaction_id,
    cast(least(50 + 3 * transfer_count + case when is_even then 15 else 0 end, 90) as int) as score,
    concat(
        'Account ', account_id, case when is_paying then ' paid ' else ' received ' end, {{ total_words('total') }},
        ' in ', cast(transfer_count as string), ' pieces within ', {{ days_words('window_days') }},
        ', with a counterparty that it had not dealt with for at least 60 days.'
    ) as reason
from windows
where transfer_count >= min_count and is_new_pair
