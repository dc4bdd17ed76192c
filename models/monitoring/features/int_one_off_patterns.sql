{{ config(materialized='restated', meta={'restate_by': 'business_date', 'lookback_days': 45, 'lookahead_days': 45}) }}

with one_offs as (
    select
        *,
        {{ amount_band('reporting_amount') }} as band,
        {{ amount_band('reporting_amount', 0.5) }} as shifted_band
    from {{ ref('int_pair_history') }}
    where {{ restating_or_near() }} and is_one_off
),

-- Two amounts either side of one band's edge share the shifted band.
counted as (
    select
        *,
        count(*) over {{ days_around(15, 15, 'payer') }} as payer_count,
        count(*) over {{ days_around(15, 15, 'payee') }} as payee_count,
        greatest(
            count(*) over {{ days_around(15, 15, 'payer, band') }},
            count(*) over {{ days_around(15, 15, 'payer, shifted_band') }}
        ) as payer_similar_count,
        greatest(
            count(*) over {{ days_around(15, 15, 'payee, band') }},
            count(*) over {{ days_around(15, 15, 'payee, shifted_band') }}
        ) as payee_similar_count
    from one_offs
),

-- A hub shares counterparties with everyone.
edges as (
    select * from counted
    where payer_count between 2 and 30 and payee_count between 2 and 30
),

fellow_payers as (
    select distinct
        own.transaction_id,
        own.day_number,
        own.payer,
        other.payer as fellow
    from edges as own
    inner join edges as other on own.payee = other.payee and own.payer <> other.payer
    where other.day_number between own.day_number - 15 and own.day_number + 15
),

shared as (
    select
        transaction_id,
        max(shared_count) as shared_count
    from (
        select
            transaction_id,
            count(*) over {{ days_around(15, 15, 'payer, fellow') }} - 1 as shared_count
        from fellow_payers
    ) as pairs
    group by transaction_id
)

select
    counted.transaction_id,
    cast(counted.payer_similar_count - 1 as int) as payer_similar_count,
    cast(counted.payee_similar_count - 1 as int) as payee_similar_count,
    cast({{ surprise(
        'counted.payer_similar_count - 1', '1.5e0 * (counted.payer_count - 1) * shares.band_count / shares.recent_count'
    ) }} as decimal(9, 2)) as payer_sameness,
    cast({{ surprise(
        'counted.payee_similar_count - 1', '1.5e0 * (counted.payee_count - 1) * shares.band_count / shares.recent_count'
    ) }} as decimal(9, 2)) as payee_sameness,
    cast(coalesce(shared.shared_count, 0) as int) as shared_payees,
    counted.business_date
from counted
inner join {{ ref('int_amount_shares') }} as shares
    on counted.business_date = shares.business_date and counted.band = shares.band and not shares.is_cash
left join shared on counted.transaction_id = shared.transaction_id
