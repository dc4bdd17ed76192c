{{ config(materialized='restated', meta={'restate_by': 'business_date'}) }}

with transactions as (
    select * from {{ ref('int_current_transactions') }}
    where {{ restating() }}
),

own_currencies as (
    select
        time_zone,
        business_date,
        currency_code,
        original_currency_code,
        min(facts_batch_id) as first_batch_id
    from transactions
    group by time_zone, business_date, currency_code, original_currency_code
),

-- Coverage also tries an amount in its original currency, and in its account's.
mentioned as (
    select
        time_zone,
        business_date,
        currency_code,
        first_batch_id
    from own_currencies
    union all
    select
        time_zone,
        business_date,
        original_currency_code as currency_code,
        {{ every_batch() }} as first_batch_id
    from own_currencies
    union all
    select
        own_currencies.time_zone,
        own_currencies.business_date,
        accounts.currency_code,
        {{ every_batch() }} as first_batch_id
    from own_currencies
    cross join (select distinct currency_code from {{ ref('int_account_versions') }}) as accounts
),

needed as (
    select
        mentioned.time_zone,
        mentioned.business_date,
        mentioned.currency_code,
        min(mentioned.first_batch_id) as first_batch_id
    from mentioned
    inner join {{ ref('int_settings') }} as settings on mentioned.currency_code <> settings.reporting_currency_code
    group by mentioned.time_zone, mentioned.business_date, mentioned.currency_code
),

needed_days as (
    select
        needed.time_zone,
        needed.business_date,
        needed.business_date - settings.max_rate_age_days as oldest_date,
        settings.max_rate_age_days,
        settings.reporting_currency_code,
        min(needed.first_batch_id) as first_batch_id
    from needed
    inner join {{ ref('int_dated_settings') }} as settings on {{ in_force('settings', 'needed.business_date') }}
    group by needed.time_zone, needed.business_date, settings.max_rate_age_days, settings.reporting_currency_code
),

useful_legs as (
    select legs.* from {{ ref('int_rate_legs') }} as legs
    where
        legs.from_currency_code in (select needed.currency_code from needed)
        or legs.to_currency_code in (select needed_days.reporting_currency_code from needed_days)
),

-- Each day is valued as it is now, and as it was before each later file of rates that bears on it.
days as (
    select
        *,
        {{ every_batch() }} as known_through
    from needed_days
    union distinct
    select
        needed_days.*,
        useful_legs.batch_id - 1 as known_through
    from needed_days
    inner join useful_legs
        on
            useful_legs.rate_date between needed_days.oldest_date - 2 and needed_days.business_date + 1
            and needed_days.first_batch_id < useful_legs.batch_id
),

-- A bare date starts, and ages, by the transaction's own business date.
placed as (
    select
        useful_legs.*,
        days.time_zone,
        days.business_date,
        days.known_through,
        useful_legs.to_currency_code = days.reporting_currency_code as is_final,
        case
            when useful_legs.rate_at_is_date then {{ to_utc('useful_legs.rate_date', 'days.time_zone') }}
            else useful_legs.rate_at
        end as valid_from,
        case
            when useful_legs.rate_at_is_date then {{ end_of_time() }}
            else useful_legs.rate_at + interval 1 day * days.max_rate_age_days + interval 1 microsecond
        end as expires_at
    from days
    inner join useful_legs on useful_legs.rate_date between days.oldest_date - 2 and days.business_date + 2
    where
        days.known_through >= useful_legs.batch_id and days.known_through < useful_legs.corrected_batch_id
        and (not useful_legs.rate_at_is_date or useful_legs.rate_date between days.oldest_date and days.business_date)
),

periods as (
    select
        *,
        least(expires_at, {{ next_start(
            'time_zone, business_date, known_through, from_currency_code, to_currency_code',
            order='is_inverse desc, rate_at_is_date desc'
        ) }}) as valid_to
    from placed
),

legs as (
    select * from periods
    where valid_to > valid_from and valid_to > {{ to_utc('business_date', 'time_zone') }}
),

paths as (
    select
        time_zone,
        business_date,
        known_through,
        from_currency_code,
        valid_from,
        valid_to,
        valid_from as rate_at,
        rate_source,
        batch_id,
        cast(null as string) as via_currency_code,
        multiplier as first_multiplier,
        {{ whole(1) }} as second_multiplier,
        divisor as first_divisor,
        {{ whole(1) }} as second_divisor,
        zeros
    from legs
    where is_final

    union all

    -- A crossed rate is as old as its older leg.
    select
        first_leg.time_zone,
        first_leg.business_date,
        first_leg.known_through,
        first_leg.from_currency_code,
        greatest(first_leg.valid_from, second_leg.valid_from) as valid_from,
        least(first_leg.valid_to, second_leg.valid_to) as valid_to,
        least(first_leg.valid_from, second_leg.valid_from) as rate_at,
        nullif(concat_ws(', ', first_leg.rate_source, case
            when (second_leg.rate_source is distinct from first_leg.rate_source) then second_leg.rate_source
        end), '') as rate_source,
        greatest(first_leg.batch_id, second_leg.batch_id) as batch_id,
        first_leg.to_currency_code as via_currency_code,
        first_leg.multiplier as first_multiplier,
        second_leg.multiplier as second_multiplier,
        first_leg.divisor as first_divisor,
        second_leg.divisor as second_divisor,
        first_leg.zeros + second_leg.zeros as zeros
    from legs as first_leg
    inner join legs as second_leg
        on
            first_leg.time_zone = second_leg.time_zone
            and first_leg.business_date = second_leg.business_date
            and first_leg.known_through = second_leg.known_through
            and first_leg.to_currency_code = second_leg.from_currency_code
            and first_leg.valid_from < second_leg.valid_to
            and first_leg.valid_to > second_leg.valid_from
    where second_leg.is_final
),

-- The factor takes the currency's minor units to cents.
scaled as (
    select
        paths.*,
        currencies.minor_unit,
        settings.rounding_mode,
        {{ whole("concat('1', repeat('0', 10 + currencies.minor_unit))") }} as rate_scale,
        {{ scaled_factor(
            'paths.first_multiplier', 'paths.second_multiplier', 'paths.zeros + 2 - currencies.minor_unit'
        ) }} as numerator,
        {{ scaled_factor('paths.first_divisor', 'paths.second_divisor', 'currencies.minor_unit - 2 - paths.zeros') }}
            as denominator
    from paths
    inner join needed
        on
            paths.time_zone = needed.time_zone
            and paths.business_date = needed.business_date
            and paths.from_currency_code = needed.currency_code
    inner join {{ ref('int_currencies') }} as currencies on paths.from_currency_code = currencies.currency_code
    inner join {{ ref('int_dated_settings') }} as settings on {{ in_force('settings', 'needed.business_date') }}
),

priced as (
    {{ with_product('scaled', 'rate_scale', 'rate_units') }}
)

select
    time_zone,
    from_currency_code as currency_code,
    valid_from,
    valid_to,
    numerator,
    denominator,
    rounding_mode,
    {{ rate_of_units('rate_units') }} as exchange_rate,
    rate_at,
    rate_source,
    via_currency_code,
    batch_id as rate_batch_id,
    known_through,
    business_date
from priced
where rate_units is not null
