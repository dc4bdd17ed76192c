{{ config(materialized='restated', meta={'restate_by': 'business_date', 'lookback_days': 2}) }}

with sequenced as (
    select
        row_id,
        business_date,
        transaction_at,
        amount,
        currency_code,
        lag(transaction_id) over look_alikes as earlier_id,
        lag(transaction_at) over look_alikes as earlier_at
    from {{ ref('fct_transactions') }}
    where
        {{ restating_or_before() }}
        and authorisation_reference is not null and {{ is_live() }}
    window look_alikes as (
        partition by authorisation_reference, amount, currency_code, merchant_id, payment_method, is_direction_swapped
        order by transaction_at, transaction_id
    )
)

select
    sequenced.row_id,
    sequenced.business_date,
    'possible_duplicate' as rule_code,
    concat(
        {{ money_words('sequenced.amount', 'sequenced.currency_code') }}, ' repeats ', sequenced.earlier_id,
        ', with the same merchant, method and authorisation, within ',
        cast(settings.duplicate_window_minutes as string), ' minutes'
    ) as detail,
    cast(null as string) as policy_version
from sequenced
inner join {{ ref('int_dated_settings') }} as settings on {{ in_force('settings', 'sequenced.business_date') }}
where sequenced.transaction_at <= sequenced.earlier_at + interval 1 minute * settings.duplicate_window_minutes
