{{ config(meta={'restate_by': 'business_date'}) }}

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

chosen as (
    select * from ranked
    where precedence = 1
),

with_amount as (
    {{ with_product('chosen', 'amount_units', 'cents') }}
),

with_cash as (
    {{ with_product('with_amount', 'cash_units', 'cash_cents') }}
)

select
    row_id,
    cast(cast(cents as decimal(23, 0)) * 0.01 as decimal(23, 2)) as reporting_amount,
    cast(cast(cash_cents as decimal(23, 0)) * 0.01 as decimal(23, 2)) as reporting_cash_amount,
    exchange_rate,
    rate_at,
    rate_source,
    via_currency_code,
    rate_batch_id,
    business_date
from with_cash
where cents is not null
