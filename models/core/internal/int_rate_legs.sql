with rates as (
    select
        *,
        {{ local_date('applies_from', 'local_zone') }} as rate_date,
        {{ rate_digits('rate') }} as digits,
        {{ rate_places('rate') }} as places
    from {{ ref('stg_exchange_rates') }}
    where is_latest and base_currency_code <> quote_currency_code
)

-- One unit of `from` buys multiplier x 10^zeros / divisor of `to`. An inverse is never rounded.
{% for is_inverse in [false, true] %}
    select
        {{ 'quote' if is_inverse else 'base' }}_currency_code as from_currency_code,
        {{ 'base' if is_inverse else 'quote' }}_currency_code as to_currency_code,
        {{ whole(1) if is_inverse else 'digits' }} as multiplier,
        {{ 'digits' if is_inverse else whole(1) }} as divisor,
        {{ 'places' if is_inverse else '-places' }} as zeros,
        {{ is_inverse }} as is_inverse,
        applies_from as rate_at,
        applies_all_day as rate_at_is_date,
        rate_date,
        rate_source,
        batch_id
    from rates
    {{ 'union all' if not loop.last }}
{% endfor %}
