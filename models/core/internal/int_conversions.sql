{{ config(materialized='restated', meta={'restate_by': 'business_date'}) }}

with ranked as (
    select
        paths.*,
        transactions.row_id,
        {{ minor_units('transactions.amount', 'transactions.minor_unit') }} as amount_units,
        {{ minor_units('transactions.cash_amount', 'transactions.minor_unit') }} as cash_units,
        -- The latest rate wins. At the same time, a quoted one beats a crossed one.
        row_number() over (
            partition by transactions.row_id order by paths.rate_at desc, paths.via_currency_code asc nulls first
        ) as precedence
    from {{ ref('int_current_transactions') }} as transactions
    inner join {{ ref('int_rate_paths') }} as paths
        on
            transactions.business_date = paths.business_date
            and transactions.currency_code = paths.currency_code
            and transactions.time_zone = paths.time_zone
            and {{ in_force('paths', 'transactions.transaction_at') }}
    where {{ restating('transactions.business_date') }}
),

published as (
    select * from ranked
    where precedence = 1
),

own as (
    select * from {{ ref('int_own_rates') }}
    where {{ restating() }}
),

-- The transaction's own rate comes first.
chosen as (
    select
        own.row_id,
        own.amount_units,
        own.cash_units,
        own.numerator,
        own.denominator,
        own.rounding_mode,
        own.exchange_rate,
        own.rate_at,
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
    is_own_rate,
    published_rate,
    business_date
from with_cash
where cents is not null
