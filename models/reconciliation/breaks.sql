with failures as (
    select
        balance_id,
        account_id,
        balance_date,
        check_code,
        expected,
        actual,
        currency_code
    from {{ ref('checks') }}
    where outcome = 'FAILED'

    union all

    -- The amounts that came under ids already used, and so were left out of every roll-forward.
    select
        balance_id,
        null as account_id,
        effective_date as balance_date,
        'id_reused' as check_code,
        0 as expected,
        sum(abs(amount)) as actual,
        currency_code
    from {{ ref('stg_balance_transactions') }}
    where is_id_reused
    group by balance_id, effective_date, currency_code
),

first_currencies as (
    select
        balance_id,
        min_by(currency_code, row_id) as currency_code
    from {{ ref('stg_balances') }}
    where outcome = 'ACCEPTED' and balance_id in (select failures.balance_id from failures)
    group by balance_id
),

-- A review of a break in one currency must not close another's.
named as (
    select
        failures.*,
        concat_ws(
            ':', failures.balance_id, cast(failures.balance_date as string), failures.check_code,
            case when failures.currency_code <> first_currencies.currency_code then failures.currency_code end
        ) as break_id
    from failures
    left join first_currencies on failures.balance_id = first_currencies.balance_id
)

select
    named.break_id,
    named.balance_id,
    named.account_id,
    named.balance_date,
    named.check_code,
    cast(named.expected as decimal(30, 8)) as expected,
    cast(named.actual as decimal(30, 8)) as actual,
    cast(cast(named.actual as decimal(30, 8)) - cast(named.expected as decimal(30, 8)) as decimal(30, 8)) as difference,
    named.currency_code,
    reviews.subject_id is not null as is_resolved,
    reviews.reviewed_by
from named
left join {{ ref('int_reviews') }} as reviews on named.break_id = reviews.subject_id and reviews.feed = 'balances'
