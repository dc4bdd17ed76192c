with converted as (
    select
        transactions.row_id,
        transactions.business_date,
        transactions.amount,
        transactions.currency_code,
        transactions.original_amount,
        transactions.original_currency_code,
        transactions.problems,
        transactions.conversion_rate_at,
        transactions.currency_code_minor_unit as minor_unit,
        transactions.original_currency_code_minor_unit as original_minor_unit,
        coalesce(
            transactions.conversion_rate,
            case when transactions.original_currency_code = transactions.currency_code then 1 end
        ) as rate,
        settings.rounding_mode
    from {{ ref('int_transaction_rows') }} as transactions
    inner join {{ ref('int_dated_settings') }} as settings on {{ in_force('settings', 'transactions.business_date') }}
    where
        transactions.original_amount is not null
        or transactions.original_currency_code <> transactions.currency_code
        or transactions.conversion_rate <> 1
),

in_whole_numbers as (
    select
        *,
        {{ minor_units('abs(original_amount)', 'original_minor_unit') }} as original_units,
        {{ rate_digits('rate') }} as rate_digits,
        minor_unit - original_minor_unit - {{ rate_places('rate') }} as zeros
    from converted
),

factors as (
    select
        *,
        {{ scaled_factor('rate_digits', '1', 'zeros') }} as numerator,
        {{ scaled_factor('1', '1', '-zeros') }} as denominator
    from in_whole_numbers
),

expected as (
    {{ with_product('factors', 'original_units', 'expected_units') }}
),

judged as (
    select
        row_id,
        business_date,
        case
            -- A money object gives the rate that was quoted, and not the amount that was converted.
            when
                original_amount is null
                and conversion_rate_at is not null
                and original_currency_code is not null
                and rate > 0
                then null
            -- Two amounts imply their rate.
            when
                rate is null and original_currency_code is not null
                and (original_amount = 0) = (amount = 0) and not (original_amount < 0 and amount > 0)
                then null
            when original_amount is null or original_currency_code is null or rate is null
                -- A value that could not be read has a finding of its own.
                then case
                    when problems is null
                        then 'a conversion needs original_currency_code, and an original_amount that could give amount'
                end
            when
                coalesce(expected_units, -1) <> {{ minor_units('abs(amount)', 'minor_unit') }}
                and original_minor_unit >= 0
                or (original_amount < 0 and amount > 0)
                then concat(
                    {{ money_words('original_amount', 'original_currency_code') }}, ' at ', {{ number_words('rate') }},
                    ' does not round (', rounding_mode, ') to ', {{ money_words('amount', 'currency_code') }}
                )
        end as detail
    from expected
)

select
    row_id,
    business_date,
    'conversion_inconsistent' as rule_code,
    detail,
    cast(null as string) as policy_version
from judged
where detail is not null
