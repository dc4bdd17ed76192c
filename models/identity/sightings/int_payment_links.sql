with payments as (
    select * from {{ ref('int_payments') }}
),

sightings as (
    select
        seen.row_id,
        seen.kind,
        seen.kind = 'BALANCING' and seen.transaction_type in ('DIRECT_CREDIT', 'DIRECT_DEBIT') as is_balancing,
        seen.transaction_id,
        seen.debit_account_id,
        seen.credit_account_id,
        leads.lead_row_id
    from {{ ref('int_sightings') }} as seen
    inner join {{ ref('int_sighting_leads') }} as leads on seen.row_id = leads.row_id
),

supplied as (
    select * from {{ ref('stg_transactions') }}
    where exists (select 1 from sightings)
),

core as (
    select
        sightings.transaction_id,
        sightings.lead_row_id,
        payments.transaction_id as payment_id,
        payments.linked_batch_id
    from sightings
    inner join payments on sightings.lead_row_id = payments.lead_row_id
    where sightings.kind = 'CORE'
),

-- A core-banking reversal may name its original by an id that the payment does not go by.
members as (
    select
        supplied.*,
        coalesce(messages.lead_row_id, core.lead_row_id) as lead_row_id,
        -- A balancing line only restates the other lines of its file.
        coalesce(messages.row_id <> messages.lead_row_id or messages.is_balancing, false) as is_sighting,
        coalesce(messages.debit_account_id, supplied.debit_account_id) as our_debit_id,
        coalesce(messages.credit_account_id, supplied.credit_account_id) as our_credit_id,
        coalesce(renamed.payment_id, supplied.reverses_transaction_id) as original_id,
        renamed.linked_batch_id as original_batch_id
    from supplied
    left join sightings as messages on supplied.row_id = messages.row_id and messages.kind <> 'CORE'
    left join core on supplied.transaction_id = core.transaction_id
    left join core as renamed on supplied.reverses_transaction_id = renamed.transaction_id
    where coalesce(messages.lead_row_id, core.lead_row_id, renamed.lead_row_id) is not null
)

-- What a row states stands, and the payment's other sightings fill in the rest.
select
    members.row_id,
    members.batch_id,
    members.business_date,
    members.transaction_id as source_transaction_id,
    coalesce(payments.transaction_id, members.transaction_id) as transaction_id,
    members.message_kind,
    members.is_sighting,
    case
        when
            payments.is_over_swift and payments.payer_country <> payments.payee_country
            and members.transaction_type in ('DIRECT_CREDIT', 'INTERNAL_TRANSFER', 'RTGS')
            then 'SWIFT_TRANSFER'
    end as transaction_type,
    coalesce(members.our_debit_id, payments.debit_account_id) as debit_account_id,
    coalesce(members.our_credit_id, payments.credit_account_id) as credit_account_id,
    coalesce(members.instructed_at, payments.instructed_at) as instructed_at,
    coalesce(members.payer_name, payments.payer_name) as payer_name,
    coalesce(members.payee_name, payments.payee_name) as payee_name,
    coalesce(members.payer_address, payments.payer_address) as payer_address,
    coalesce(members.payee_address, payments.payee_address) as payee_address,
    coalesce(members.payer_account, payments.payer_account) as payer_account,
    coalesce(members.payee_account, payments.payee_account) as payee_account,
    coalesce(members.payer_bic, payments.payer_bic) as payer_bic,
    coalesce(members.payee_bic, payments.payee_bic) as payee_bic,
    coalesce(members.payer_country, payments.payer_country) as payer_country,
    coalesce(members.payee_country, payments.payee_country) as payee_country,
    coalesce(members.uetr, payments.uetr) as uetr,
    coalesce(members.reference, payments.reference) as reference,
    coalesce(members.original_id, payments.reverses_transaction_id) as reverses_transaction_id,
    greatest(payments.linked_batch_id, members.original_batch_id) as linked_batch_id
from members
left join payments on members.lead_row_id = payments.lead_row_id
