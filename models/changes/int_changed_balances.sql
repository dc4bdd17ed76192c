{{ config(materialized='restated', meta={'restate_by': 'batch_id'}) }}

with new_reports as (
    select
        balance_id,
        coalesce(account_id, balance_id) as account_id,
        balance_type,
        balance_date
    from {{ ref('stg_balances') }}
    where outcome = 'ACCEPTED' and {{ restating_batch() }}
),

earlier_reports as (
    select
        balance_id,
        coalesce(account_id, balance_id) as account_id,
        balance_type,
        min(min(balance_date)) over (partition by balance_id) as first_date,
        max(balance_date) = max(max(balance_date)) over (partition by balance_id) as is_latest
    from {{ ref('stg_balances') }}
    where outcome = 'ACCEPTED' and not {{ restating_batch() }}
    group by balance_id, coalesce(account_id, balance_id), balance_type
),

movements as (
    select
        balance_id,
        min(case when {{ restating_batch() }} then effective_date end) as first_new_date,
        bool_and({{ restating_batch() }}) as are_its_first
    from {{ ref('stg_balance_transactions') }}
    where outcome = 'ACCEPTED'
    group by balance_id
),

stale as (
    select balance_date as stale_date from new_reports
    union all
    select first_new_date as stale_date from movements
    where first_new_date is not null
    union all
    select business_date as stale_date from {{ ref('int_changed_days') }}
    where {{ restating_batch() }} and not is_mark_only and (business_date is distinct from {{ unknown_date() }})
    union all
    -- Until it has movements of its own, all of a balance's history follows the account of its latest report.
    select earlier_reports.first_date as stale_date
    from earlier_reports
    inner join movements on earlier_reports.balance_id = movements.balance_id
    where movements.are_its_first
    union all
    select earlier_reports.first_date as stale_date
    from earlier_reports
    inner join new_reports on earlier_reports.balance_id = new_reports.balance_id
    where
        earlier_reports.is_latest
        and (
            earlier_reports.account_id <> new_reports.account_id
            or earlier_reports.balance_type <> new_reports.balance_type
        )
    union all
    -- A statement's days are inferred from its neighbours, so any date may move.
    select cast(null as date) as stale_date
    from {{ ref('int_settings') }}
    where
        {{ restating_everything() }} or exists (
            select 1 from {{ ref('stg_balances') }} as stated
            where
                stated.outcome <> 'QUARANTINED' and (stated.statement_id is not null or stated.line_amount is not null)
        )
),

new_batches as (
    select max(batch_id) as batch_id from {{ source('landing', 'batches') }}
    where {{ restating_batch() }}
)

select
    case when count(stale.stale_date) = count(*) then min(stale.stale_date) end as first_date,
    new_batches.batch_id
from stale
cross join new_batches
group by new_batches.batch_id
