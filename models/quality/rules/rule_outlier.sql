{{ config(
    materialized='restated', meta={'restate_by': 'business_date', 'lookback_days': 90, 'per_account': 'account_id'}
) }}

-- Whole cents keep the test exact, so that it cannot differ between runs or engines. The cap keeps
-- the squares within 38 digits.
with amounts as (
    select
        row_id,
        business_date,
        reporting_currency_code,
        reporting_amount,
        coalesce(debit_account_id, credit_account_id) as account_id,
        debit_account_id is not null as is_debit,
        cast(cast(least(reporting_amount, 1000000000) as decimal(12, 2)) * 100 as bigint) as cents
    from {{ ref('fct_transactions') }}
    where
        {{ restating_or_before() }}
        and coalesce(debit_account_id, credit_account_id) is not null and reporting_amount is not null
        and {{ is_live() }}
),

history as (
    select
        *,
        count(*) over previous_90_days as earlier,
        {{ whole('sum(cents) over previous_90_days') }} as total,
        sum({{ whole('cents') }} * cents) over previous_90_days as squares
    from amounts
    window previous_90_days as (
        partition by account_id, is_debit order by {{ day_number('business_date') }}
        range between 90 preceding and 1 preceding
    )
),

-- amount > mean + 3 deviations, multiplied through by the count and then squared.
compared as (
    select
        history.*,
        {{ whole('history.cents') }} * history.earlier - history.total as excess
    from history
    inner join {{ ref('int_dated_settings') }} as settings on {{ in_force('settings', 'history.business_date') }}
    where history.earlier >= settings.outlier_min_history
)

select
    row_id,
    business_date,
    account_id,
    'amount_outlier' as rule_code,
    concat(
        reporting_currency_code, ' ', cast(reporting_amount as string),
        ' is more than three standard deviations above the mean of the ',
        cast(earlier as string), case when is_debit then ' debits' else ' credits' end,
        ' on account ', account_id, ' in the previous 90 days'
    ) as detail,
    cast(null as string) as policy_version
from compared
where case when excess > 0 then excess * excess > 9 * (squares * earlier - total * total) else false end
