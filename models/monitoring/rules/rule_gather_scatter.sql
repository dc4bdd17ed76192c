{{ config(materialized='restated', meta={
    'restate_by': 'business_date', 'lookback_days': 90, 'per_account': 'account_id',
}) }}

with edges as (
    {{ monitored('GATHER_SCATTER', ref('int_new_transfers')) }}
),

payments_out as (
    select
        *,
        debit_account_id as account_id
    from edges
    where debit_account_id is not null and payer_new_payees between 2 and max_count
),

days as (
    {{ days_to_judge('payments_out', 'account_id') }}
),

movements as (
    select
        *,
        credit_account_id as account_id,
        true as is_in
    from edges
    union all
    select
        *,
        debit_account_id as account_id,
        false as is_in
    from edges
),

nearby as (
    select
        days.*,
        movements.transaction_id,
        movements.transaction_at,
        movements.reporting_amount,
        movements.reporting_currency_code,
        movements.is_in,
        movements.business_date > days.business_date - days.window_days as is_in_window,
        max(case when not movements.is_in then movements.transaction_at end)
            over (partition by days.account_id, days.business_date) as last_out_at
    from days
    inner join movements
        on
            days.account_id = movements.account_id
            and movements.business_date between days.business_date - days.window_days - 59 and days.business_date
),

-- Only what left after at least two payments had been gathered can be their scattering.
ordered as (
    select
        *,
        is_in_window and case
            when is_in then transaction_at <= last_out_at
            else count(case when is_in and is_in_window then 1 end)
                over (partition by account_id, business_date order by transaction_at)
            >= 2
        end as is_evidence
    from nearby
),

windows as (
    select
        *,
        count(case when is_evidence and is_in then 1 end) over judged_day as payer_count,
        count(case when is_evidence and not is_in then 1 end) over judged_day as payee_count,
        count(case when not is_in_window then 1 end) over judged_day as count_before,
        sum(case when is_evidence and is_in then reporting_amount end) over judged_day as total_in,
        sum(case when is_evidence and not is_in then reporting_amount end) over judged_day as total_out
    from ordered
    window judged_day as (partition by account_id, business_date)
)

select
    'GATHER_SCATTER' as rule_code,
    business_date,
    cast(null as string) as party_id,
    account_id,
    transaction_id,
    cast(least(15 + payer_count + payee_count, 50) as int)
    + case when total_out * 100 between total_in * 90 and total_in * 100 then 15 else 0 end as score,
    concat(
        'Account ', account_id, ' gathered ', {{ total_words('total_in') }}, ' from ', cast(payer_count as string),
        ' new payers and sent ', {{ total_words('total_out') }}, ' on to ', cast(payee_count as string),
        ' new payees within ', {{ days_words('window_days') }}, '.'
    ) as reason
from windows
where
    is_evidence and payer_count between 2 and max_count and payee_count >= 2 and payer_count + payee_count >= min_count
    and (payer_count + payee_count) * 60 >= history_multiple * count_before * window_days
    and coalesce(least(total_in, total_out) * 100 >= greatest(total_in, total_out) * min_percent, true)
