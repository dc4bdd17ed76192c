{{ config(materialized='restated', meta={
    'restate_by': 'business_date', 'lookback_days': 60, 'lookahead_days': 32,
    'uncompressed': ['transaction_id', 'debit_account_id', 'credit_account_id', 'payer', 'payee'],
}) }}

with flows as (
    select
        *,
        case when payer < payee then 1 else 0 end as is_upward
    from {{ ref('int_flows') }}
    where {{ restating_or_near() }}
),

-- Both directions between two sides share one window, which saves a sort.
counted as (
    select
        *,
        count(*) over whole_span as pair_count,
        sum(is_upward) over whole_span as upward_count,
        count(*) over this_week as week_count,
        sum(is_upward) over this_week as week_upward_count
    from flows
    window
        whole_span as {{ days_around(60, 32, 'least(payer, payee), greatest(payer, payee)') }},
        this_week as {{ days_around(3, 3, 'least(payer, payee), greatest(payer, payee)') }}
),

directed as (
    select
        *,
        case when is_upward = 1 then upward_count else pair_count - upward_count end as same_way_count,
        case when is_upward = 1 then week_upward_count else week_count - week_upward_count end as week_same_way_count
    from counted
)

-- Wages and rent come round again, so a one-off is the first of a pair that is not seen outside its own week.
select
    transaction_id,
    day_number,
    transaction_type,
    channel,
    reporting_amount,
    debit_account_id,
    credit_account_id,
    payer,
    payee,
    is_cash,
    not is_cash and is_new_pair and same_way_count = week_same_way_count as is_one_off,
    cast(same_way_count - week_same_way_count as int) as pair_other_weeks,
    cast(week_same_way_count as int) as pair_this_week,
    cast(pair_count - same_way_count as int) as pair_other_way,
    business_date
from directed
