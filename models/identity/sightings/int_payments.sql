{{ config(materialized='view') }}

with sightings as (
    select
        seen.*,
        leads.lead_row_id,
        seen.row_id = leads.lead_row_id or seen.kind <> 'INSTITUTION' as names_people,
        -- A statement's account is ours at another bank, and not the customer's.
        seen.row_id = leads.lead_row_id or seen.kind <> 'STATEMENT' as names_our_account
    from {{ ref('int_sightings') }} as seen
    inner join {{ ref('int_sighting_leads') }} as leads on seen.row_id = leads.row_id
),

-- A payment keeps the id that it was first loaded under, so that its filing and reviews still hold.
payments as (
    select
        lead_row_id,
        min_by(transaction_id, row_id) as transaction_id,
        min(business_date) as business_date,
        max(uetr_key) as uetr_key,
        max(linked_batch_id) as linked_batch_id,
        bool_or(is_return) as is_return,
        bool_or(kind <> 'STATEMENT' and transaction_type = 'SWIFT_TRANSFER') as is_over_swift,
        min_by(amount, precedence) as amount,
        min_by(currency_code, precedence) as currency_code,
        min_by(message_reference, case when message_reference is not null then precedence end) as message_reference,
        max(related_reference) as related_reference,
        min_by(instructed_at, case when instructed_at is not null then precedence end) as instructed_at,
        min_by(debit_account_id, case when debit_account_id is not null and names_our_account then precedence end)
            as debit_account_id,
        min_by(credit_account_id, case when credit_account_id is not null and names_our_account then precedence end)
            as credit_account_id,
        min_by(payer_name, case when payer_name is not null and names_people then precedence end) as payer_name,
        min_by(payee_name, case when payee_name is not null and names_people then precedence end) as payee_name,
        min_by(payer_address, case when payer_address is not null and names_people then precedence end)
            as payer_address,
        min_by(payee_address, case when payee_address is not null and names_people then precedence end)
            as payee_address,
        min_by(payer_account, case when payer_account is not null and names_people then precedence end)
            as payer_account,
        min_by(payee_account, case when payee_account is not null and names_people then precedence end)
            as payee_account,
        min_by(payer_bic, case when payer_bic is not null then precedence end) as payer_bic,
        min_by(payee_bic, case when payee_bic is not null then precedence end) as payee_bic,
        min_by(payer_country, case when payer_country is not null then precedence end) as payer_country,
        min_by(payee_country, case when payee_country is not null then precedence end) as payee_country,
        min_by(uetr, case when uetr is not null then precedence end) as uetr,
        min_by(reference, case when reference is not null then precedence end) as reference
    from sightings
    group by lead_row_id
),

-- A return names its original by UETR, or else by reference. One that could mean two links neither.
candidates as (
    select
        returned.lead_row_id,
        originals.lead_row_id as original_row_id,
        returned.currency_code = originals.currency_code as is_same_currency,
        originals.linked_batch_id
    from payments as returned
    inner join payments as originals on returned.uetr_key = originals.uetr_key
    where returned.is_return and not originals.is_return
    union distinct
    select
        returned.lead_row_id,
        originals.lead_row_id as original_row_id,
        returned.currency_code = originals.currency_code as is_same_currency,
        originals.linked_batch_id
    from payments as returned
    inner join payments as originals on returned.related_reference = originals.message_reference
    cross join {{ ref('int_settings') }} as settings
    where
        returned.is_return and not originals.is_return and (returned.uetr_key is null or originals.uetr_key is null)
        and originals.business_date between returned.business_date - settings.return_window_days
        and returned.business_date
        and returned.amount between originals.amount * 0.5 and originals.amount
        and coalesce(returned.payer_account in (originals.payer_account, originals.payee_account), true)
),

undone as (
    select
        lead_row_id,
        case
            when count(*) = 1 then min(original_row_id)
            when count(case when is_same_currency then 1 end) = 1
                then min(case when is_same_currency then original_row_id end)
        end as original_row_id,
        max(linked_batch_id) as linked_batch_id
    from candidates
    group by lead_row_id
)

-- A return often names no account, and the money goes back the way that it came.
select
    payments.lead_row_id,
    payments.transaction_id,
    payments.is_over_swift,
    payments.instructed_at,
    coalesce(payments.debit_account_id, originals.credit_account_id) as debit_account_id,
    coalesce(payments.credit_account_id, originals.debit_account_id) as credit_account_id,
    coalesce(payments.payer_name, originals.payee_name) as payer_name,
    coalesce(payments.payee_name, originals.payer_name) as payee_name,
    coalesce(payments.payer_address, originals.payee_address) as payer_address,
    coalesce(payments.payee_address, originals.payer_address) as payee_address,
    coalesce(payments.payer_account, originals.payee_account) as payer_account,
    coalesce(payments.payee_account, originals.payer_account) as payee_account,
    payments.payer_bic,
    payments.payee_bic,
    payments.payer_country,
    payments.payee_country,
    payments.uetr,
    payments.reference,
    originals.transaction_id as reverses_transaction_id,
    greatest(payments.linked_batch_id, undone.linked_batch_id) as linked_batch_id
from payments
left join undone on payments.lead_row_id = undone.lead_row_id
left join payments as originals on undone.original_row_id = originals.lead_row_id
