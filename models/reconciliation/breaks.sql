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

named as (
    select
        *,
        concat(balance_id, ':', cast(balance_date as string), ':', check_code) as break_id
    from failures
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
