{{ config(materialized='restated', meta={'restate_by': 'business_date'}) }}

-- Other fields also say how large a transaction is. These values are only tested against a threshold.
with signs as (
    select
        *,
        case when cash_amount > 0 then cash_amount else amount end as cash_at_stake
    from {{ ref('int_signs') }}
    where {{ restating() }} and standing <> 'REJECTED'
),

part_cash as (
    select * from signs
    where cash_amount > 0 and cash_amount < amount
),

-- The cash part is the whole amount with its point moved, or with its last digits cut off.
slipped as (
    select distinct part_cash.row_id
    from part_cash
    cross join (values (10), (100), (1000), (10000), (100000)) as slips (factor)
    where
        part_cash.amount > (part_cash.cash_amount - 0.01) * slips.factor
        and part_cash.amount < slips.factor * (
            part_cash.cash_amount + case when part_cash.cash_amount = floor(part_cash.cash_amount) then 1 else 0.01 end
        )
),

-- With no rate of its own to check it by, a slip in one amount of a conversion shows only in the other.
in_other_currencies as (
    select
        signs.row_id,
        signs.transaction_at,
        signs.time_zone,
        signs.business_date,
        signs.reporting_amount,
        readings.is_implied,
        case
            when not readings.is_implied then signs.account_currency_code
            when signs.original_currency_code = settings.reporting_currency_code then signs.currency_code
            else signs.original_currency_code
        end as currency_code,
        case
            when readings.is_implied and signs.original_currency_code <> settings.reporting_currency_code
                then signs.original_amount
            else signs.amount
        end as amount,
        signs.cash_at_stake,
        settings.rate_jump_percent
    from signs
    inner join {{ ref('int_dated_settings') }} as settings on {{ in_force('settings', 'signs.business_date') }}
    cross join (values (true), (false)) as readings (is_implied)
    where case
        -- A machine abroad gives out large numbers of small units, and never a reportable sum.
        when readings.is_implied
            then
                signs.is_rate_implied and not {{ lists('signs.border_signs', "'CARD_TYPE'") }}
                and not ({{ lists('signs.border_signs', "'ATM_TYPE'") }} and signs.cash_direction = 'PROVIDED')
        else signs.account_currency_code not in (signs.currency_code, coalesce(signs.original_currency_code, ''))
    end
),

published as (
    {{ best_rates('in_other_currencies', 'paths.known_through = ' ~ every_batch()) }}
),

valued as (
    select
        in_other_currencies.*,
        try_cast(published.exchange_rate as decimal(19, 10)) as rate,
        try_cast(
            try_cast(in_other_currencies.amount as decimal(18, 4))
            * try_cast(published.exchange_rate as decimal(19, 10))
            as decimal(23, 2)
        ) as published_amount
    from in_other_currencies
    left join published
        on
            in_other_currencies.row_id = published.row_id
            and in_other_currencies.currency_code = published.currency_code
)

select
    row_id,
    reporting_amount as cash_reading,
    cast(null as decimal(23, 2)) as whole_reading,
    case
        when row_id in (select slipped.row_id from slipped) then 'its cash part looks like the whole with a slip'
        else 'it was paid by cash, and its cash part is less than the whole'
    end as reading,
    business_date
from part_cash
where {{ lists('cash_signs', "'CASH_METHOD'") }} or row_id in (select slipped.row_id from slipped)

union all

select
    signs.row_id,
    try_cast(coalesce(nullif(signs.reporting_cash_amount, 0), signs.reporting_amount) * 1000 as decimal(23, 2))
        as cash_reading,
    try_cast(signs.reporting_amount * 1000 as decimal(23, 2)) as whole_reading,
    'its point may mark thousands' as reading,
    signs.business_date
from signs
inner join {{ ref('int_row_findings') }} as findings
    on signs.row_id = findings.row_id and findings.rule_code = 'point_doubtful'

union all

-- Another country's threshold is in its own currency.
select
    signs.row_id,
    try_cast(signs.cash_at_stake as decimal(23, 2)) as cash_reading,
    null as whole_reading,
    'it may be reportable in the country of its branch' as reading,
    signs.business_date
from signs
inner join {{ ref('jurisdictions') }} as abroad
    on signs.branch_country = abroad.jurisdiction and signs.currency_code = abroad.reporting_currency_code

union all

-- With no published rate, a unit of an account's currency could be worth anything. Where the row has converted it, a
-- unit is taken at two of ours, as the dearest of the common currencies is.
select
    row_id,
    try_cast(case
        when is_implied then coalesce(published_amount, amount * 2)
        else coalesce(try_cast(try_cast(cash_at_stake as decimal(18, 4)) * rate as decimal(23, 2)), 999999999)
    end as decimal(23, 2)) as cash_reading,
    try_cast(coalesce(published_amount, case when is_implied then amount * 2 else 999999999 end) as decimal(23, 2))
        as whole_reading,
    case
        when not is_implied then concat('its account is kept in ', currency_code)
        when rate is null then concat('no published rate for ', currency_code, ' confirms its two amounts')
        else concat('its two amounts do not fit the published rate for ', currency_code)
    end as reading,
    business_date
from valued
where not is_implied or coalesce(published_amount * 100 > reporting_amount * (100 + rate_jump_percent), true)
