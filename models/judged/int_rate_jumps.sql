with rates as (
    select * from {{ ref('stg_exchange_rates') }}
    where is_latest and base_currency_code <> quote_currency_code
),

settings as (
    select * from {{ ref('int_dated_settings') }}
),

-- A pair may be quoted either way round. These floats only measure a move, and never convert money.
prices as (
    select
        *,
        least(base_currency_code, quote_currency_code) as first_currency_code,
        greatest(base_currency_code, quote_currency_code) as second_currency_code,
        case when base_currency_code < quote_currency_code then 1 else -1 end * ln(cast(rate as double)) as log_price
    from rates
),

moves as (
    select
        *,
        lag(log_price) over pair as log_price_before,
        lag(stated_date) over pair as date_before,
        row_number() over pair as position
    from prices
    window pair as (partition by first_currency_code, second_currency_code order by applies_from, row_id)
),

jumps as (
    select
        moves.*,
        ln(1 + cast(settings.rate_jump_percent as double) / 100) + 1e-9 as tolerance
    from moves
    inner join settings on {{ in_force('settings', 'moves.stated_date') }}
    where
        abs(moves.log_price - moves.log_price_before) > ln(1 + cast(settings.rate_jump_percent as double) / 100) + 1e-9
        and moves.stated_date <= moves.date_before + 366
),

-- A jump back to the level before is a recovery. In a run of them, every second one is the fault again.
runs as (
    select
        *,
        max(case when not coalesce(is_back, false) then jump_number end) over (
            partition by first_currency_code, second_currency_code order by jump_number
        ) as run_start
    from (
        select
            *,
            abs(log_price - lag(log_price_before) over pair) <= tolerance as is_back,
            row_number() over pair as jump_number
        from jumps
        window pair as (partition by first_currency_code, second_currency_code order by position)
    ) as numbered
),

suspect as (
    select * from runs
    where (jump_number - run_start) % 2 = 0
),

recoveries as (
    select
        suspect.row_id,
        min(moves.applies_from) as recovered_at,
        min_by(case when moves.applies_all_day then moves.stated_date end, moves.position) as recovered_date
    from suspect
    inner join moves
        on
            suspect.first_currency_code = moves.first_currency_code
            and suspect.second_currency_code = moves.second_currency_code
            and suspect.position < moves.position
    where abs(moves.log_price - suspect.log_price_before) <= suspect.tolerance
    group by suspect.row_id
)

select
    suspect.row_id,
    suspect.batch_id,
    suspect.source_row,
    suspect.content_batch_id,
    {{ rate_name('suspect') }} as record_id,
    suspect.base_currency_code,
    suspect.quote_currency_code,
    suspect.rate,
    suspect.date_before,
    case
        when suspect.log_price < suspect.log_price_before then suspect.first_currency_code
        else suspect.second_currency_code
    end as fallen_currency_code,
    case
        when suspect.log_price < suspect.log_price_before then suspect.second_currency_code
        else suspect.first_currency_code
    end as risen_currency_code,
    cast(least(exp(abs(suspect.log_price - suspect.log_price_before)), 1e7) as decimal(12, 4)) as times_more_before,
    suspect.stated_date as jumped_date,
    case when not suspect.applies_all_day then suspect.applies_from end as jumped_at,
    recoveries.recovered_date,
    recoveries.recovered_at
from suspect
left join recoveries on suspect.row_id = recoveries.row_id
