{{ config(materialized='restated', meta={'restate_by': 'business_date'}) }}

with converted as (
    select
        transactions.row_id,
        transactions.business_date,
        settings.rounding_mode,
        {{ minor_units('transactions.amount', 8) }} as numerator,
        {{ minor_units('transactions.original_amount', 8) }} as denominator,
        {{ whole(1000000000000) }} as rate_scale
    from {{ ref('int_current_transactions') }} as transactions
    inner join {{ ref('int_dated_settings') }} as settings on {{ in_force('settings', 'transactions.business_date') }}
    where
        {{ restating('transactions.business_date') }}
        and transactions.conversion_rate is null and transactions.original_amount > 0
        and transactions.original_currency_code <> transactions.currency_code
)

select
    row_id,
    {{ rate_of_units('rate_units') }} as conversion_rate,
    business_date
from ({{ with_product('converted', 'rate_scale', 'rate_units') }}) as divided
