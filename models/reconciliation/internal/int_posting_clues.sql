{{ config(materialized='restated', meta={'restate_by': 'balance_date'}) }}

with moves as (
    select
        reports.balance_id,
        reports.currency_code,
        reports.balance_date,
        reports.balance_type = 'CREDIT' and reports.balance_id not in (
            select own.balance_id from {{ ref('stg_balance_transactions') }} as own
            where own.outcome = 'ACCEPTED'
        ) as may_be_reversed,
        reports.balance - reports.previous_balance as moved,
        activity.balance as by_purchase,
        activity.balance + activity.settlement_shift as by_settlement
    from {{ ref('int_reported_balances') }} as reports
    inner join {{ ref('int_balance_activity') }} as activity
        on
            reports.balance_id = activity.balance_id and reports.currency_code = activity.currency_code
            and reports.balance_date = activity.balance_date
    where {{ restating_onward('reports.balance_date') }} and {{ restating_onward('activity.balance_date') }}
),

-- A report is a clue where one way of posting explains it to the cent, and the other does not.
clues as (
    select
        balance_id,
        currency_code,
        case
            when abs(by_purchase) = abs(by_settlement) then null
            when moved = by_purchase or (may_be_reversed and moved = -by_purchase) then false
            when moved = by_settlement or (may_be_reversed and moved = -by_settlement) then true
        end as posts_on_settlement,
        case
            when moved = 0 or not may_be_reversed then null
            when moved in (by_purchase, by_settlement) then false
            when -moved in (by_purchase, by_settlement) then true
        end as is_reversed,
        balance_date
    from moves
)

select * from clues
where coalesce(posts_on_settlement, is_reversed) is not null
