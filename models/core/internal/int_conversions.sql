{{ config(materialized='restated', meta={'restate_by': 'business_date'}) }}

with transactions as (
    select
        row_id,
        facts_batch_id,
        transaction_at,
        business_date,
        time_zone,
        currency_code,
        minor_unit,
        original_amount,
        original_currency_code,
        {{ minor_units('amount', 'minor_unit') }} as amount_units,
        {{ minor_units('cash_amount', 'minor_unit') }} as cash_units
    from {{ ref('int_current_transactions') }}
    where
        {{ restating() }}
        and currency_code <> (select max(home.reporting_currency_code) from {{ ref('int_dated_settings') }} as home)
),

published as (
    {{ best_rates('transactions', 'paths.known_through = ' ~ every_batch()) }}
),

-- A foreign amount that the source converted from the reporting currency already has its value there.
stated as (
    select
        transactions.*,
        settings.rounding_mode,
        {{ minor_units('abs(transactions.original_amount)', 2) }} as numerator,
        transactions.amount_units as denominator,
        {{ whole("concat('1', repeat('0', 10 + transactions.minor_unit))") }} as rate_scale
    from transactions
    inner join {{ ref('int_dated_settings') }} as settings
        on
            transactions.original_currency_code = settings.reporting_currency_code
            and {{ in_force('settings', 'transactions.business_date') }}
    where transactions.original_amount is not null
),

own as (
    {{ with_product('stated', 'rate_scale', 'rate_units') }}
),

-- The transaction's own rate comes first.
chosen as (
    select
        own.row_id,
        own.facts_batch_id,
        own.amount_units,
        own.cash_units,
        own.numerator,
        own.denominator,
        own.rounding_mode,
        {{ rate_of_units('own.rate_units') }} as exchange_rate,
        own.transaction_at as rate_at,
        'TRANSACTION' as rate_source,
        cast(null as string) as via_currency_code,
        cast(null as bigint) as rate_batch_id,
        true as is_own_rate,
        published.exchange_rate as published_rate,
        own.business_date
    from own
    left join published on own.row_id = published.row_id
    union all
    select
        row_id,
        facts_batch_id,
        amount_units,
        cash_units,
        numerator,
        denominator,
        rounding_mode,
        exchange_rate,
        rate_at,
        rate_source,
        via_currency_code,
        rate_batch_id,
        false as is_own_rate,
        exchange_rate as published_rate,
        business_date
    from published
    where row_id not in (select own.row_id from own)
),

with_amount as (
    {{ with_product('chosen', 'amount_units', 'cents') }}
),

with_cash as (
    {{ with_product('with_amount', 'cash_units', 'cash_cents') }}
)

select
    row_id,
    {{ amount_of_cents('cents') }} as reporting_amount,
    {{ amount_of_cents('cash_cents') }} as reporting_cash_amount,
    exchange_rate,
    rate_at,
    rate_source,
    via_currency_code,
    rate_batch_id,
    facts_batch_id as transaction_batch_id,
    is_own_rate,
    published_rate,
    business_date
from with_cash
where cents is not null
