with messages as (
    select * from {{ ref('int_message_rows') }}
),

links as (
    select * from {{ ref('int_payment_links') }}
),

core_ids as (
    select
        transaction_id,
        min(source_transaction_id) as core_transaction_id
    from links
    where message_kind is null
    group by transaction_id
)

select
    links.transaction_id,
    messages.transaction_id as message_id,
    core_ids.core_transaction_id,
    messages.message_type,
    messages.message_kind,
    messages.message_reference,
    not links.is_sighting as is_lead,
    messages.business_date,
    messages.amount,
    messages.currency_code,
    messages.instructed_amount,
    messages.instructed_currency_code,
    messages.charges_amount,
    messages.charges_currency_code,
    messages.sender_bic,
    messages.receiver_bic,
    messages.uetr,
    messages.batch_id,
    messages.source_row
from messages
inner join links on messages.row_id = links.row_id
left join core_ids on links.transaction_id = core_ids.transaction_id
