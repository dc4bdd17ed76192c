{{ config(materialized='view') }}

with reportable as (
    select
        *,
        {{ conductor(is_card="family = 'CARD'") }} as counter_party_id,
        case
            when conductor_id is not null or family = 'CARD' then null
            when cash_direction = 'RECEIVED' then payer_name
            when cash_direction = 'PROVIDED' then payee_name
        end as counter_name
    from {{ ref('int_reportable_transactions') }}
),

holders as (
    select * from {{ ref('int_holdings') }}
    where is_holder
)

-- The customers are the account's holders on the day.
select
    reports.report_type,
    reports.duty,
    reports.transaction_id,
    reports.business_date,
    reports.transaction_at,
    reports.home_country,
    'CUSTOMER' as role,
    holders.party_id,
    cast(null as string) as stated_name,
    holders.is_signatory,
    holders.first_batch_id as holding_batch_id
from reportable as reports
inner join holders on reports.account_id = holders.account_id and {{ in_force('holders', 'reports.transaction_at') }}

union all

-- With no holders, the customer is the party on our side, or a walk-in with no account.
select
    reports.report_type,
    reports.duty,
    reports.transaction_id,
    reports.business_date,
    reports.transaction_at,
    reports.home_country,
    'CUSTOMER' as role,
    case when reports.is_customer_payee then reports.payee_id else reports.payer_id end as party_id,
    case when reports.is_customer_payee then reports.payee_name else reports.payer_name end as stated_name,
    true as is_signatory,
    null as holding_batch_id
from reportable as reports
where
    not exists (
        select 1 from holders
        where reports.account_id = holders.account_id and {{ in_force('holders', 'reports.transaction_at') }}
    )

union all

select
    reports.report_type,
    reports.duty,
    reports.transaction_id,
    reports.business_date,
    reports.transaction_at,
    reports.home_country,
    'CONDUCTOR' as role,
    reports.counter_party_id as party_id,
    reports.counter_name as stated_name,
    false as is_signatory,
    null as holding_batch_id
from reportable as reports
where reports.is_cash and coalesce(reports.counter_party_id, reports.counter_name) is not null

union all

-- Cash that pays for a transfer is for its payee.
select
    reports.report_type,
    reports.duty,
    reports.transaction_id,
    reports.business_date,
    reports.transaction_at,
    reports.home_country,
    'RECIPIENT' as role,
    reports.payee_id as party_id,
    reports.payee_name as stated_name,
    false as is_signatory,
    null as holding_batch_id
from reportable as reports
where
    reports.is_cash
    and reports.family <> 'CASH'
    and reports.cash_direction = 'RECEIVED'
    and not reports.is_customer_payee

union all

select
    reports.report_type,
    reports.duty,
    reports.transaction_id,
    reports.business_date,
    reports.transaction_at,
    reports.home_country,
    'PAYER' as role,
    reports.payer_id as party_id,
    reports.payer_name as stated_name,
    false as is_signatory,
    null as holding_batch_id
from reportable as reports
where not reports.is_cash

union all

select
    reports.report_type,
    reports.duty,
    reports.transaction_id,
    reports.business_date,
    reports.transaction_at,
    reports.home_country,
    'PAYEE' as role,
    reports.payee_id as party_id,
    reports.payee_name as stated_name,
    false as is_signatory,
    null as holding_batch_id
from reportable as reports
where not reports.is_cash
