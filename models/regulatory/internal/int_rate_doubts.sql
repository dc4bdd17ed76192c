with under_threshold as (
    select
        assessments.row_id,
        assessments.duty,
        assessments.is_cash,
        assessments.threshold,
        cast(assessments.reporting_amount as decimal(18, 2)) as reporting_amount,
        facts.transaction_at,
        facts.business_date,
        facts.currency_code,
        facts.reporting_currency_code,
        conversions.via_currency_code,
        conversions.is_own_rate,
        try_cast(conversions.exchange_rate as decimal(19, 10)) as exchange_rate,
        try_cast(conversions.published_rate as decimal(19, 10)) as published_rate
    from {{ ref('int_assessments') }} as assessments
    inner join {{ ref('int_conversions') }} as conversions on assessments.current_row_id = conversions.row_id
    inner join {{ ref('fct_transactions') }} as facts on conversions.row_id = facts.row_id
    where assessments.reason = 'BELOW_THRESHOLD'
),

all_jumps as (
    select
        *,
        'exchange_rates' as feed
    from {{ ref('int_rate_jumps') }}
),

-- A review confirms that the market really moved.
jumps as (
    select * from all_jumps
    where row_id not in (select reviewed.row_id from ({{ reviews_of('all_jumps') }}) as reviewed)
),

legs as (
    select
        *,
        currency_code as from_currency_code,
        coalesce(via_currency_code, reporting_currency_code) as to_currency_code
    from under_threshold
    where not is_own_rate
    union all
    select
        *,
        via_currency_code as from_currency_code,
        reporting_currency_code as to_currency_code
    from under_threshold
    where via_currency_code is not null
),

-- A fall stays in doubt until the rate comes back, for up to a year.
after_a_fall as (
    select
        legs.row_id,
        legs.duty,
        min({{ row_name('jumps.batch_id', 'jumps.source_row') }}) as rate_row
    from legs
    inner join jumps
        on legs.from_currency_code = jumps.fallen_currency_code and legs.to_currency_code = jumps.risen_currency_code
    where
        coalesce(legs.transaction_at >= jumps.jumped_at, legs.business_date >= jumps.jumped_date)
        and coalesce(legs.business_date < jumps.recovered_date, legs.transaction_at < jumps.recovered_at, true)
        and legs.business_date <= jumps.jumped_date + 366
        and legs.reporting_amount * jumps.times_more_before >= legs.threshold - 1
    group by legs.row_id, legs.duty
),

judged as (
    select
        under_threshold.row_id,
        under_threshold.duty,
        corrected.corrected_batch_id,
        coalesce(
            corrected.detail,
            'It is under the threshold only at the implausible rate in ' || after_a_fall.rate_row
            || '; correct or review that row'
        ) as detail,
        case
            when corrected.row_id is not null then 'RATE_CORRECTED'
            when after_a_fall.row_id is not null then 'RATE_DOUBTFUL'
            when
                under_threshold.is_own_rate
                and under_threshold.published_rate * 100
                > under_threshold.exchange_rate * (100 + settings.rate_jump_percent)
                and under_threshold.reporting_amount * under_threshold.published_rate
                >= cast(under_threshold.threshold as decimal(18, 2)) * under_threshold.exchange_rate
                then 'RATE_DOUBTFUL'
            when
                under_threshold.is_cash and not under_threshold.is_own_rate
                and under_threshold.reporting_amount * 100
                >= under_threshold.threshold * (100 - settings.foreign_cash_margin_percent)
                then 'NEAR_THRESHOLD'
        end as reason
    from under_threshold
    inner join
        {{ ref('int_dated_settings') }} as settings
        on {{ in_force('settings', 'under_threshold.business_date') }}
    left join after_a_fall on under_threshold.row_id = after_a_fall.row_id and under_threshold.duty = after_a_fall.duty
    left join {{ ref('int_corrected_rates') }} as corrected
        on under_threshold.row_id = corrected.row_id and under_threshold.duty = corrected.duty
)

select * from judged
where reason is not null
