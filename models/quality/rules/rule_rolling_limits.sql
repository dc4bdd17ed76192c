{{ config(materialized='restated', meta={'restate_by': 'business_date', 'lookback_days': 6}) }}

with counted as (
    select
        facts.row_id,
        facts.business_date,
        facts.transaction_at,
        facts.transaction_id,
        facts.amount,
        facts.currency_code,
        coalesce(facts.debit_account_id, facts.credit_account_id) as account,
        {{ customer_of('facts', 'facts.payer_id', 'facts.payee_id') }} as party
    from {{ ref('fct_transactions') }} as facts
    where
        {{ restating_or_before('facts.business_date') }}
        and {{ is_live('facts') }}
        and facts.currency_code in (
            select limits.currency_code from {{ ref('int_amount_limits') }} as limits
            where limits.limit_type in ('DAILY', 'WEEKLY')
        )
),

by_holder as (
    select
        *,
        'account' as holder_type,
        account as holder_id
    from counted
    where account is not null
    union all
    select
        *,
        'party' as holder_type,
        party as holder_id
    from counted
    where party is not null
),

running as (
    select
        *,
        sum(amount) over (
            partition by holder_type, holder_id, currency_code, business_date
            order by transaction_at, transaction_id rows unbounded preceding
        ) as today_so_far,
        sum(amount) over (
            partition by holder_type, holder_id, currency_code
            order by {{ day_number('business_date') }} range between 6 preceding and 1 preceding
        ) as six_days_before
    from by_holder
),

limits as (
    select
        *,
        row_number() over (partition by row_id, limit_type order by specificity desc) as precedence
    from {{ ref('int_fitting_limits') }}
    where limit_type in ('DAILY', 'WEEKLY') and {{ restating() }}
),

totals as (
    select
        running.*,
        limits.limit_type,
        limits.limit_amount,
        limits.policy_version,
        cast(running.today_so_far as decimal(30, 8)) + case
            when limits.limit_type = 'WEEKLY' then cast(coalesce(running.six_days_before, 0) as decimal(30, 8))
            else 0
        end as total
    from running
    inner join limits on running.row_id = limits.row_id and limits.precedence = 1
),

breaches as (
    select
        *,
        concat(
            'the ', lower(limit_type), ' total of ', holder_type, ' ', holder_id, ' reaches ',
            {{ money_words('total', 'currency_code') }}, ', over the limit of ', {{ number_words('limit_amount') }}
        ) as breach
    from totals
    where total > limit_amount
)

select
    row_id,
    business_date,
    'rolling_limit' as rule_code,
    {{ joined('breach', '; ') }} as detail,
    {{ joined('policy_version', '; ') }} as policy_version
from breaches
group by row_id, business_date
