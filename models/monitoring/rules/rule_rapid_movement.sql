{{ config(materialized='restated', meta={
    'restate_by': 'business_date', 'lookback_days': 67, 'per_account': 'account_id',
}) }}

with monitored as (
    select * from ({{ monitored('RAPID_MOVEMENT', ref('attempts')) }}) as attempts
    where is_live and reporting_amount >= min_amount and coalesce(debit_account_id <> credit_account_id, true)
),

movements as (
    select
        credit_account_id as account_id,
        business_date,
        transaction_id,
        transaction_at,
        reporting_currency_code,
        reporting_amount as paid_in,
        0 as paid_out,
        window_days,
        min_total,
        min_percent,
        history_multiple
    from monitored
    where credit_account_id is not null
    union all
    select
        debit_account_id as account_id,
        business_date,
        transaction_id,
        transaction_at,
        reporting_currency_code,
        0 as paid_in,
        reporting_amount as paid_out,
        window_days,
        min_total,
        min_percent,
        history_multiple
    from monitored
    where debit_account_id is not null
),

weeks as (
    select
        account_id,
        business_date,
        max(window_days) as window_days,
        min(min_total) as min_total,
        min(min_percent) as min_percent,
        min(history_multiple) as history_multiple,
        sum(paid_out) as paid_out,
        sum(sum(paid_in)) over {{ last_days(7, 'account_id') }} as week_in
    from movements
    group by account_id, business_date
),

days as (
    select
        *,
        -- The latest week is left out, so that an episode is not its own history.
        coalesce(max(week_in) over (
            partition by account_id
            order by {{ day_number('business_date') }} range between 60 preceding and 7 preceding
        ), 0) as largest_before
    from weeks
),

windows as (
    select
        days.*,
        movements.transaction_id,
        movements.reporting_currency_code,
        sum(movements.paid_in) over judged_day as total_in,
        sum(movements.paid_out) over judged_day as total_out,
        min(case when movements.paid_in > 0 then movements.transaction_at end) over judged_day as first_in_at,
        max(case when movements.paid_out > 0 then movements.transaction_at end) over judged_day as last_out_at
    from days
    inner join movements
        on
            days.account_id = movements.account_id
            and movements.business_date between days.business_date - days.window_days + 1 and days.business_date
    where
        {{ restating('days.business_date') }} and days.paid_out > 0
        and days.week_in >= greatest(days.min_total, days.history_multiple * days.largest_before)
    window judged_day as (partition by days.account_id, days.business_date)
)

select
    'RAPID_MOVEMENT' as rule_code,
    business_date,
    cast(null as string) as party_id,
    account_id,
    transaction_id,
    case when total_in >= 10 * min_total then 70 when total_in >= 3 * min_total then 55 else 45 end as score,
    concat(
        'Account ', account_id, ' received ', {{ total_words('total_in') }},
        ' and paid out ', {{ total_words('total_out') }},
        ' within ', {{ days_words('window_days') }}, '; its busiest week in the 60 days before brought in ',
        {{ total_words('largest_before') }}, '.'
    ) as reason
from windows
where
    total_in >= greatest(min_total, history_multiple * largest_before)
    and first_in_at <= last_out_at
    and total_out * 100 between total_in * min_percent and total_in * (200 - min_percent)
