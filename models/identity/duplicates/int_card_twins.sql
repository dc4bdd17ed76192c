{{ config(materialized='restated', meta={'restate_by': 'business_date', 'lookback_days': 2}) }}

with sequenced as (
    select
        row_id,
        transaction_id,
        business_date,
        transaction_at,
        lag(transaction_id) over look_alikes as twin_id,
        lag(transaction_at) over look_alikes as twin_at
    from {{ ref('int_current_transactions') }}
    where
        {{ restating_or_before() }}
        and authorisation_reference is not null and status not in ('FAILED', 'CANCELLED')
        and transaction_id not in (select reversals.transaction_id from {{ ref('int_reversals') }} as reversals)
    window look_alikes as (
        partition by authorisation_reference, amount, currency_code, merchant_id, payment_method, is_direction_swapped
        order by transaction_at, transaction_id
    )
)

select
    sequenced.row_id,
    sequenced.transaction_id,
    sequenced.twin_id,
    sequenced.business_date
from sequenced
inner join {{ ref('int_dated_settings') }} as settings on {{ in_force('settings', 'sequenced.business_date') }}
where sequenced.transaction_at <= sequenced.twin_at + interval 1 minute * settings.duplicate_window_minutes
