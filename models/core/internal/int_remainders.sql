{{ config(materialized='restated', meta={'restate_by': 'business_date'}) }}

with reversals as (
    select * from {{ ref('int_reversals') }}
    where has_taken_effect
),

originals as (
    select * from {{ ref('int_current_transactions') }}
    where {{ restating() }} and transaction_id in (select reversals.original_id from reversals)
),

redone as (
    select
        original_id as transaction_id,
        cast(sum(undone_amount) as decimal(30, 8)) as amount
    from reversals
    group by original_id
),

-- A reversal counts for what is left of it, since it can be reversed in its turn.
undone as (
    select
        reversals.original_id,
        cast(sum(case
            when redone.amount >= reversals.amount then 0
            when reversals.is_same_currency then reversals.undone_amount - coalesce(redone.amount, 0)
            else reversals.undone_amount
        end) as decimal(30, 8)) as amount,
        cast(sum(case
            when redone.amount >= reversals.amount then 0 else coalesce(reversals.undone_cash_amount, 0)
        end) as decimal(30, 8)) as cash_amount
    from reversals
    left join redone on reversals.transaction_id = redone.transaction_id
    group by reversals.original_id
),

-- A reversal that states no cash takes the other part first, as a dishonoured cheque does.
remaining as (
    select
        originals.row_id,
        originals.business_date,
        originals.minor_unit,
        originals.amount as whole_amount,
        settings.rounding_mode,
        case
            when originals.currency_code = settings.reporting_currency_code then originals.amount
            else conversions.reporting_amount
        end as reporting_amount,
        greatest(originals.amount - undone.amount, 0) as amount,
        greatest(least(
            coalesce(originals.cash_amount, originals.amount) - undone.cash_amount, originals.amount - undone.amount
        ), 0) as cash_amount
    from originals
    inner join undone on originals.transaction_id = undone.original_id
    inner join {{ ref('int_dated_settings') }} as settings on {{ in_force('settings', 'originals.business_date') }}
    left join {{ ref('int_conversions') }} as conversions on originals.row_id = conversions.row_id
),

-- What is left keeps the original's rate.
shares as (
    select
        row_id,
        business_date,
        rounding_mode,
        {{ minor_units('amount', 'minor_unit') }} as amount_units,
        {{ minor_units('cash_amount', 'minor_unit') }} as cash_units,
        {{ minor_units('reporting_amount', 2) }} as numerator,
        {{ minor_units('whole_amount', 'minor_unit') }} as denominator
    from remaining
),

with_amount as (
    {{ with_product('shares', 'amount_units', 'cents') }}
),

with_cash as (
    {{ with_product('with_amount', 'cash_units', 'cash_cents') }}
)

select
    row_id,
    case when amount_units = 0 then 0 else {{ amount_of_cents('cents') }} end as reporting_amount,
    case when cash_units = 0 then 0 else {{ amount_of_cents('cash_cents') }} end as reporting_cash_amount,
    business_date
from with_cash
