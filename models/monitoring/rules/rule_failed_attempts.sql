{{ config(materialized='restated', meta={
    'restate_by': 'business_date', 'lookback_days': 30, 'per_account': 'account_id',
}) }}

with failures as (
    select
        *,
        -- A reversal usually pays back the account that made the attempt.
        case
            when is_reversal then coalesce(credit_account_id, debit_account_id)
            else coalesce(debit_account_id, credit_account_id)
        end as account_id
    from ({{ monitored('FAILED_ATTEMPTS', ref('attempts')) }}) as monitored
    -- An original marked REVERSED and its reversal are one attempt.
    where not is_live or is_reversed_unlinked
),

counted as (
    select
        *,
        count(*) over {{ last_days(30, 'account_id') }} as recent_count
    from failures
    where account_id is not null
),

candidates as (
    select * from counted
    where recent_count >= min_count
),

days as (
    {{ days_to_judge('candidates', 'account_id') }}
),

spans as (
    select distinct
        days.*,
        case when lengths.is_short then 1 else days.window_days end as span_days
    from days
    cross join (values (true), (false)) as lengths (is_short)
),

attempts as (
    select
        coalesce(debit_account_id, credit_account_id) as account_id,
        business_date,
        count(*) as attempt_count
    from {{ ref('attempts') }}
    where
        {{ restating_or_before() }}
        and coalesce(debit_account_id, credit_account_id) in (select days.account_id from days)
    group by coalesce(debit_account_id, credit_account_id), business_date
),

totals as (
    select
        spans.account_id,
        spans.business_date,
        spans.span_days,
        spans.min_count,
        spans.min_percent,
        coalesce(sum(attempts.attempt_count), 0) as attempt_count
    from spans
    left join attempts
        on
            spans.account_id = attempts.account_id
            and attempts.business_date between spans.business_date - spans.span_days + 1 and spans.business_date
    group by all
),

windows as (
    select
        totals.*,
        counted.transaction_id,
        count(*) over (partition by totals.account_id, totals.business_date, totals.span_days) as failure_count
    from totals
    inner join counted
        on
            totals.account_id = counted.account_id
            and counted.business_date between totals.business_date - totals.span_days + 1 and totals.business_date
)

select
    'FAILED_ATTEMPTS' as rule_code,
    business_date,
    cast(null as string) as party_id,
    account_id,
    transaction_id,
    cast(least(25 + 3 * failure_count, 70) as int) as score,
    concat(
        'Account ', account_id, ' had ', cast(failure_count as string), ' of ',
        cast(greatest(attempt_count, failure_count) as string),
        ' transactions fail, be cancelled or be reversed within ',
        {{ days_words('span_days') }}, '.'
    ) as reason
from windows
where failure_count >= min_count and failure_count * 100 >= attempt_count * min_percent
