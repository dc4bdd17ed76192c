{{ config(materialized='restated', meta={
    'restate_by': 'business_date', 'lookback_days': 90, 'per_account': 'account_id',
}) }}

with edges as (
    select
        *,
        credit_account_id as account_id,
        payee_new_payers as recent_count
    from ({{ monitored('FAN_IN', ref('int_new_transfers')) }}) as fan_in
    where credit_account_id is not null
    union all
    select
        *,
        debit_account_id as account_id,
        payer_new_payees as recent_count
    from ({{ monitored('FAN_OUT', ref('int_new_transfers')) }}) as fan_out
    where debit_account_id is not null
),

candidates as (
    select * from edges
    where recent_count between min_count and max_count
),

days as (
    {{ days_to_judge('candidates', 'rule_code, account_id') }}
),

-- The short span finds a burst on an account that is busy anyway.
spans as (
    select
        days.*,
        case when lengths.is_short then least(days.window_days, 4) else days.window_days end as span_days
    from days
    cross join (values (true), (false)) as lengths (is_short)
    where not lengths.is_short or days.window_days > 4
),

counted as (
    select
        spans.rule_code,
        spans.account_id,
        spans.business_date,
        spans.span_days,
        spans.min_count,
        spans.min_total,
        spans.history_multiple,
        count(case when edges.business_date > spans.business_date - spans.span_days then 1 end) as new_count,
        count(case when edges.business_date <= spans.business_date - spans.span_days then 1 end) as count_before,
        sum(case when edges.business_date > spans.business_date - spans.span_days then edges.reporting_amount end)
            as total
    from spans
    inner join edges
        on
            spans.rule_code = edges.rule_code and spans.account_id = edges.account_id
            and edges.business_date between spans.business_date - spans.span_days - 59 and spans.business_date
    group by all
),

fans as (
    select
        *,
        row_number() over (partition by rule_code, account_id, business_date order by span_days) as precedence
    from counted
    where
        new_count >= min_count
        and coalesce(total >= min_total, true)
        and new_count * 60 >= history_multiple * count_before * span_days
)

select
    fans.rule_code,
    fans.account_id,
    edges.transaction_id,
    edges.reporting_currency_code,
    fans.new_count,
    fans.count_before,
    fans.span_days,
    fans.total,
    cast(least(15 + 2 * fans.new_count + case when fans.span_days <= 4 then 15 else 0 end, 70) as int) as score,
    fans.business_date
from fans
inner join edges
    on
        fans.rule_code = edges.rule_code and fans.account_id = edges.account_id
        and edges.business_date between fans.business_date - fans.span_days + 1 and fans.business_date
where fans.precedence = 1
