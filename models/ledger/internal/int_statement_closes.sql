-- A statement gives a running balance on each line and often no time of day, so the day's last line
-- is inferred. It is the one that best fits both the day's own lines and the nearest days that had
-- only one line.
with stated as (
    select
        row_id,
        batch_id,
        balance_date,
        balance,
        line_amount,
        concat(balance_id, ' ', currency_code) as book,
        max(case when outcome = 'ACCEPTED' then batch_id end)
            over (partition by balance_id, currency_code, balance_date) as latest_batch_id
    from {{ ref('stg_balances') }}
    where outcome <> 'QUARANTINED' and line_amount is not null
),

balances as (
    select distinct
        book,
        balance
    from stated
),

-- A card's statement may show a purchase as negative and the debt as positive. The lines then chain the other way.
senses as (
    select
        stated.book,
        case when count(by_adding.balance) > count(by_taking.balance) then -1 else 1 end as sense
    from stated
    left join balances as by_taking
        on stated.book = by_taking.book and stated.balance - stated.line_amount = by_taking.balance
    left join balances as by_adding
        on stated.book = by_adding.book and stated.balance + stated.line_amount = by_adding.balance
    group by stated.book
),

signed as (
    select
        stated.row_id,
        stated.book,
        stated.balance_date,
        stated.balance,
        stated.line_amount * senses.sense as line_amount
    from stated
    inner join senses on stated.book = senses.book
    where stated.batch_id = stated.latest_batch_id
),

lines as (
    select
        row_id,
        book,
        balance_date,
        balance,
        line_amount,
        count(*) over (partition by book, balance_date) as line_count,
        cast(sum(line_amount) over (partition by book, balance_date) as decimal(30, 8)) as day_total,
        -- The opening balance that this line implies, if it is the day's last.
        balance
        - cast(sum(line_amount) over (partition by book order by balance_date) as decimal(30, 8)) as opening
    from signed
),

anchored as (
    select
        *,
        max(case when line_count = 1 then balance_date end) over (partition by book order by balance_date)
            as certain_before,
        min(case when line_count = 1 then balance_date end) over (partition by book order by balance_date desc)
            as certain_after
    from lines
),

misfits as (
    select
        anchored.row_id,
        anchored.book,
        anchored.balance_date,
        min(abs(anchored.balance - anchored.day_total - (firsts.balance - firsts.line_amount)))
        + coalesce(min(least(abs(anchored.opening - earlier.opening), abs(anchored.opening - later.opening))), 0)
            as misfit
    from anchored
    inner join lines as firsts
        on anchored.book = firsts.book and anchored.balance_date = firsts.balance_date
    left join lines as earlier
        on anchored.book = earlier.book and anchored.certain_before = earlier.balance_date
    left join lines as later on anchored.book = later.book and anchored.certain_after = later.balance_date
    group by anchored.row_id, anchored.book, anchored.balance_date
)

select row_id
from (
    select
        row_id,
        row_number() over (partition by book, balance_date order by misfit asc, row_id desc) as precedence
    from misfits
) as ranked
where precedence = 1
