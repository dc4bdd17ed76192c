{{ config(materialized='restated', meta={'restate_by': 'business_date', 'lookback_days': 30}) }}

-- Walks back in time from each transfer, looking for the account that it paid. Each walk keeps only
-- its few best paths and avoids hubs, so the work grows with the transfers and no faster.
{% set longest, paths_kept = 13, 4 %}

with edges as (
    select
        transaction_id,
        transaction_at,
        business_date,
        payer,
        payee,
        reporting_amount,
        reporting_currency_code,
        window_days,
        min_count,
        min_percent,
        payee_new_payers <= max_count as is_passable
    from ({{ monitored('CYCLE', ref('int_new_transfers')) }}) as transfers
    where debit_account_id is not null and credit_account_id is not null
),

paying_days as (
    select
        payer,
        business_date,
        min(transaction_at) as first_at
    from edges
    group by payer, business_date
),

hops_1 as (
    select
        transaction_id as closing_id,
        payee as account_id,
        business_date,
        window_days,
        min_count,
        min_percent,
        reporting_currency_code,
        reporting_amount as returned_amount,
        payer as reached,
        transaction_at as reached_at,
        reporting_amount as amount,
        business_date as start_date,
        1 as hop_count,
        0 as value_changes,
        transaction_id as transaction_ids,
        concat(chr(31), payer, chr(31)) as visited
    from edges
    where {{ restating() }} and exists (
        select 1 from paying_days as opening
        where
            opening.payer = edges.payee and opening.first_at <= edges.transaction_at
            and opening.business_date > edges.business_date - edges.window_days
    )
),

{% for hop in range(2, longest + 1) %}
    extended_{{ hop }} as (
        select
            paths.closing_id,
            paths.account_id,
            paths.business_date,
            paths.window_days,
            paths.min_count,
            paths.min_percent,
            paths.reporting_currency_code,
            paths.returned_amount,
            coalesce(edges.payer, paths.reached) as reached,
            coalesce(edges.transaction_at, paths.reached_at) as reached_at,
            case when edges.payer is null then paths.amount else edges.reporting_amount end as amount,
            coalesce(edges.business_date, paths.start_date) as start_date,
            paths.hop_count + case when edges.payer is null then 0 else 1 end as hop_count,
            paths.value_changes + case
                when
                    paths.amount * 100 not between edges.reporting_amount * paths.min_percent
                    and edges.reporting_amount * (200 - paths.min_percent) then 1
                else 0
            end as value_changes,
            concat_ws(chr(31), edges.transaction_id, paths.transaction_ids) as transaction_ids,
            concat_ws('', paths.visited, edges.payer, chr(31)) as visited
        from hops_{{ hop - 1 }} as paths
        left join edges
            on
                nullif(paths.reached, paths.account_id) = edges.payee
                and edges.is_passable
                and paths.reached_at >= edges.transaction_at
                and edges.business_date > paths.business_date - paths.window_days
        where
            paths.reached = paths.account_id
            or instr(paths.visited, concat(chr(31), edges.payer, chr(31))) = 0 and edges.payer is not null
    ),

    hops_{{ hop }} as (
        select * from (
            select
                *,
                row_number() over (
                    partition by closing_id
                    order by reached = account_id desc, value_changes, reached_at desc, transaction_ids asc
                ) as precedence
            from extended_{{ hop }}
            -- A short loop that does not keep its value is ordinary trade.
            where reached <> account_id or (hop_count >= min_count and (value_changes = 0 or hop_count >= 5))
        ) as ranked
        where precedence <= {{ paths_kept }}
    ),
{% endfor %}

loops as (
    select * from hops_{{ longest }}
    where reached = account_id and precedence = 1
)

select
    closing_id,
    account_id,
    start_date,
    hop_count,
    value_changes,
    transaction_ids,
    amount as sent_amount,
    returned_amount,
    reporting_currency_code,
    business_date
from loops
