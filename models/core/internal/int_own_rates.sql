{{ config(materialized='view') }}

-- A foreign amount that the source converted from the reporting currency already has its value there.
with stated as (
    select
        transactions.row_id,
        transactions.transaction_at,
        transactions.business_date,
        settings.rounding_mode,
        {{ minor_units('transactions.amount', 'transactions.minor_unit') }} as amount_units,
        {{ minor_units('transactions.cash_amount', 'transactions.minor_unit') }} as cash_units,
        {{ minor_units('abs(transactions.original_amount)', 2) }} as numerator,
        {{ minor_units('transactions.amount', 'transactions.minor_unit') }} as denominator,
        {{ whole("concat('1', repeat('0', 10 + transactions.minor_unit))") }} as rate_scale
    from {{ ref('int_current_transactions') }} as transactions
    inner join {{ ref('int_dated_settings') }} as settings
        on
            transactions.original_currency_code = settings.reporting_currency_code
            and {{ in_force('settings', 'transactions.business_date') }}
    where transactions.currency_code <> settings.reporting_currency_code and transactions.original_amount is not null
),

priced as (
    {{ with_product('stated', 'rate_scale', 'rate_units') }}
)

select
    row_id,
    amount_units,
    cash_units,
    numerator,
    denominator,
    rounding_mode,
    {{ rate_of_units('rate_units') }} as exchange_rate,
    transaction_at as rate_at,
    business_date
from priced
