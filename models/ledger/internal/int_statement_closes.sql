-- A statement gives a running balance on each line and often no time of day, so the day's last line
-- is inferred. It is the one that best fits both the day's own lines and the nearest days that had
-- only one line.
with stated as (
    select
        *,
        max(case when outcome = 'ACCEPTED' then batch_id end) over (partition by balance_id, balance_date)
            as latest_batch_id
    from {{ ref('stg_balances') }}
    where outcome <> 'QUARANTINED' and line_amount is not null
),

lines as (
    select
        row_id,
        balance_id,
        balance_date,
        balance,
        line_amount,
        count(*) over (partition by balance_id, balance_date) as line_count,
        cast(sum(line_amount) over (partition by balance_id, balance_date) as decimal(30, 8)) as day_total,
        -- The opening balance that this line implies, if it is the day's last.
        balance
        - cast(sum(line_amount) over (partition by balance_id order by balance_date) as decimal(30, 8)) as opening
    from stated
    where batch_id = latest_batch_id
),

anchored as (
    select
        *,
        max(case when line_count = 1 then balance_date end) over (partition by balance_id order by balance_date)
            as certain_before,
        min(case when line_count = 1 then balance_date end) over (partition by balance_id order by balance_date desc)
            as certain_after
    from lines
),

misfits as (
    select
        anchored.row_id,
        anchored.balance_id,
        anchored.balance_date,
        min(abs(anchored.balance - anchored.day_total - (firsts.balance - firsts.line_amount)))
        + coalesce(min(least(abs(anchored.opening - earlier.opening), abs(anchored.opening - later.opening))), 0)
            as misfit
    from anchored
    inner join lines as firsts
        on anchored.balance_id = firsts.balance_id and anchored.balance_date = firsts.balance_date
    left join lines as earlier
        on anchored.balance_id = earlier.balance_id and anchored.certain_before = earlier.balance_date
    left join lines as later on anchored.balance_id = later.balance_id and anchored.certain_after = later.balance_date
    group by anchored.row_id, anchored.balance_id, anchored.balance_date
)

select row_id
from (
    select
        row_id,
        row_number() over (partition by balance_id, balance_date order by misfit asc, row_id desc) as precedence
    from misfits
) as ranked
where precedence = 1
