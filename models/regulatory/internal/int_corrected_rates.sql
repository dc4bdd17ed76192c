with revalued as (
    select * from {{ ref('int_conversions') }}
    where rate_batch_id > transaction_batch_id
),

under_threshold as (
    select
        assessments.row_id,
        assessments.duty,
        assessments.threshold,
        assessments.reporting_amount,
        assessments.is_cash and facts.cash_amount > 0 as is_cash_tested,
        facts.amount,
        facts.cash_amount,
        facts.transaction_at,
        facts.business_date,
        facts.time_zone,
        facts.currency_code,
        facts.reporting_currency_code,
        currencies.minor_unit,
        revalued.exchange_rate as current_rate,
        revalued.rate_batch_id as current_batch_id,
        revalued.transaction_batch_id
    from {{ ref('int_assessments') }} as assessments
    inner join revalued on assessments.row_id = revalued.row_id
    inner join {{ ref('fct_transactions') }} as facts on revalued.row_id = facts.row_id
    inner join {{ ref('int_currencies') }} as currencies on facts.currency_code = currencies.currency_code
    where assessments.reason = 'BELOW_THRESHOLD'
),

transactions as (
    select distinct
        row_id,
        transaction_at,
        business_date,
        time_zone,
        currency_code,
        transaction_batch_id
    from under_threshold
),

-- A rate that was corrected before the transaction was loaded never valued it.
former_rates as (
    {{ best_rates(
        'transactions', 'paths.known_through between valued.transaction_batch_id and ' ~ every_batch() ~ ' - 1'
    ) }}
),

tested as (
    select
        under_threshold.*,
        former_rates.numerator,
        former_rates.denominator,
        former_rates.rounding_mode,
        former_rates.exchange_rate as former_rate,
        former_rates.rate_batch_id as former_batch_id,
        former_rates.known_through,
        {{ minor_units(
            'case when under_threshold.is_cash_tested then under_threshold.cash_amount else under_threshold.amount end',
            'under_threshold.minor_unit'
        ) }} as units
    from under_threshold
    inner join former_rates on under_threshold.row_id = former_rates.row_id
),

valued as (
    select
        *,
        {{ amount_of_cents('cents') }} as former_amount
    from ({{ with_product('tested', 'units', 'cents') }}) as multiplied
)

select
    row_id,
    duty,
    -- It has been in doubt since the batch that took it under.
    max(known_through) + 1 as corrected_batch_id,
    max_by(concat(
        'It was reportable as ', {{ money_words('former_amount', 'reporting_currency_code') }}, ', at the rate of ',
        {{ number_words('former_rate') }}, ' from batch ', cast(former_batch_id as string), ', and is now ',
        {{ money_words('reporting_amount', 'reporting_currency_code') }}, ', at ', {{ number_words('current_rate') }},
        ' from batch ', cast(current_batch_id as string), '; file it or review it'
    ), known_through) as detail
from valued
where former_amount >= threshold
group by row_id, duty
