{{ config(materialized='restated', meta={'restate_by': 'business_date', 'lookback_days': 60}) }}

-- A link is money in from someone new, then up to a quarter less out to someone else new, within ten days.
with flows as (
    select * from {{ ref('int_flows') }}
    where {{ restating_or_before() }} and is_new_pair
),

payments as (
    select
        *,
        count(*) over {{ days_around(60, 0, 'debit_account_id, is_cash') }} as recent_payments
    from flows
    where debit_account_id is not null
),

-- An account that pays someone new every day would match any receipt by chance.
candidates as (
    select
        payments.*,
        cast(floor(payments.day_number / 10) as int) - periods.back as period
    from payments
    cross join (values (0), (1)) as periods (back)
    where {{ restating('payments.business_date') }} and payments.recent_payments <= 60
),

links as (
    select
        receipts.transaction_id as receipt_id,
        candidates.transaction_id as payment_id,
        candidates.is_cash,
        candidates.business_date,
        receipts.reporting_amount as receipt_amount,
        candidates.reporting_amount as payment_amount,
        candidates.recent_payments,
        cast(
            {{ microseconds('candidates.transaction_at') }} - {{ microseconds('receipts.transaction_at') }} as double
        ) / 86400000000 as delay_days
    from candidates
    inner join flows as receipts
        on
            candidates.debit_account_id = receipts.credit_account_id
            and candidates.period = cast(floor(receipts.day_number / 10) as int)
    where
        candidates.day_number - receipts.day_number <= 10 and candidates.transaction_at >= receipts.transaction_at
        and candidates.reporting_amount between receipts.reporting_amount * 0.75 and receipts.reporting_amount
        and candidates.payee <> receipts.payer
),

-- Its weight is minus the log of how many payments, as soon and as near in amount, were due by chance.
weighed as (
    select
        links.*,
        {{ points(
            '-ln(links.recent_payments / (shares.days_seen + 15e0) * (links.delay_days + 1)'
            ~ ' * shares.band_count / shares.recent_count'
            ~ ' * 5 * (ln(cast(links.receipt_amount as double) / cast(links.payment_amount as double)) + 0.03))'
        ) }} as weight
    from links
    inner join {{ ref('int_amount_shares') }} as shares
        on
            links.is_cash = shares.is_cash and links.business_date = shares.business_date
            and shares.band = {{ amount_band('links.payment_amount') }}
)

-- Each link costs a fixed amount, so that a long chain of weak ones does not add up. A payment keeps its best three.
select
    receipt_id,
    payment_id,
    cast(weight - 3 as decimal(9, 2)) as weight,
    business_date
from (
    select
        *,
        row_number() over (partition by payment_id order by weight desc, receipt_id asc) as precedence
    from weighed
    where weight > 2
) as ranked
where precedence <= 3
