with rates as (
    select
        *,
        {{ local_date('applies_from', 'local_zone') }} as rate_date,
        {{ rate_digits('rate') }} as digits,
        {{ rate_places('rate') }} as places,
        coalesce(min(content_batch_id) over (
            partition by base_currency_code, quote_currency_code, rate_at
            order by row_id rows between 1 following and unbounded following
        ), {{ every_batch() }} + 1) as corrected_batch_id
    from {{ ref('stg_exchange_rates') }}
    where outcome = 'ACCEPTED' and base_currency_code <> quote_currency_code
)

-- One unit of `from` buys multiplier x 10^zeros / divisor of `to`. An inverse is never rounded.
select
    base_currency_code as from_currency_code,
    quote_currency_code as to_currency_code,
    digits as multiplier,
    {{ whole(1) }} as divisor,
    -places as zeros,
    false as is_inverse,
    applies_from as rate_at,
    applies_all_day as rate_at_is_date,
    rate_date,
    rate_source,
    content_batch_id as batch_id,
    corrected_batch_id
from rates
union all
select
    quote_currency_code as from_currency_code,
    base_currency_code as to_currency_code,
    {{ whole(1) }} as multiplier,
    digits as divisor,
    places as zeros,
    true as is_inverse,
    applies_from as rate_at,
    applies_all_day as rate_at_is_date,
    rate_date,
    rate_source,
    content_batch_id as batch_id,
    corrected_batch_id
from rates
