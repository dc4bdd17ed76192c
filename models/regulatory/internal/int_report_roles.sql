{{ config(materialized='view') }}

with reportable as (
    select * from {{ ref('int_reportable_transactions') }}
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
    holdings.party_id,
    cast(null as string) as stated_name,
    holdings.is_signatory,
    holdings.first_batch_id as holding_batch_id
from reportable as reports
inner join {{ ref('int_holdings') }} as holdings
    on reports.account_id = holdings.account_id and {{ in_force('holdings', 'reports.transaction_at') }}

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
    coalesce(
        case when reports.is_customer_payee then reports.payee_id else reports.payer_id end,
        case when reports.is_cash and reports.account_id is null then coalesce(reports.payer_id, reports.payee_id) end
    ) as party_id,
    case when reports.is_customer_payee then reports.payee_name else reports.payer_name end as stated_name,
    true as is_signatory,
    null as holding_batch_id
from reportable as reports
where
    not exists (
        select 1 from {{ ref('int_holdings') }} as holdings
        where reports.account_id = holdings.account_id and {{ in_force('holdings', 'reports.transaction_at') }}
    )

union all

-- An inferred party is never named as the person who brought or took the cash.
select
    reports.report_type,
    reports.duty,
    reports.transaction_id,
    reports.business_date,
    reports.transaction_at,
    reports.home_country,
    'CONDUCTOR' as role,
    coalesce(reports.conductor_id, case when not reports.is_payer_inferred then reports.payer_id end)
        as party_id,
    case when reports.conductor_id is null then reports.payer_name end as stated_name,
    false as is_signatory,
    null as holding_batch_id
from reportable as reports
where
    reports.is_cash and reports.is_incoming
    and coalesce(
        reports.conductor_id,
        case when not reports.is_payer_inferred then reports.payer_id end,
        reports.payer_name
    ) is not null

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

-- An inferred party is never named as the person who brought or took the cash.
select
    reports.report_type,
    reports.duty,
    reports.transaction_id,
    reports.business_date,
    reports.transaction_at,
    reports.home_country,
    'CONDUCTOR' as role,
    coalesce(reports.conductor_id, case when not reports.is_payee_inferred then reports.payee_id end)
        as party_id,
    case when reports.conductor_id is null then reports.payee_name end as stated_name,
    false as is_signatory,
    null as holding_batch_id
from reportable as reports
where
    reports.is_cash and not reports.is_incoming
    and coalesce(
        reports.conductor_id,
        case when not reports.is_payee_inferred then reports.payee_id end,
        reports.payee_name
    ) is not null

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
