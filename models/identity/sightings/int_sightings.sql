-- A sighting is one message, or all the states of a core-banking row that has a message's UETR.
with messages as (
    select * from {{ ref('int_message_rows') }}
),

core_rows as (
    select
        *,
        {{ uetr_key('uetr') }} as uetr_key
    from {{ ref('stg_transactions') }}
    where message_kind is null and problems is null and amount > 0 and exists (select 1 from messages)
),

transfers as (
    select transaction_type from {{ ref('transaction_types') }}
    where family = 'TRANSFER'
),

core as (
    select
        transaction_id,
        min(row_id) as row_id,
        max(batch_id) as changed_batch_id,
        min(business_date) as business_date,
        max(uetr_key) as uetr_key,
        bool_or(reverses_transaction_id is not null) as is_return,
        max_by(amount, row_id) as amount,
        max_by(currency_code, row_id) as currency_code,
        max(original_amount) as instructed_amount,
        max(original_currency_code) as instructed_currency_code,
        max(transaction_type) as transaction_type,
        max(instructed_at) as instructed_at,
        max(debit_account_id) as debit_account_id,
        max(credit_account_id) as credit_account_id,
        max(payer_name) as payer_name,
        max(payee_name) as payee_name,
        max(payer_address) as payer_address,
        max(payee_address) as payee_address,
        max(payer_account) as payer_account,
        max(payee_account) as payee_account,
        max(payer_bic) as payer_bic,
        max(payee_bic) as payee_bic,
        max(payer_country) as payer_country,
        max(payee_country) as payee_country,
        max(uetr) as uetr,
        max(reference) as reference,
        bool_and(transaction_type in (select transfers.transaction_type from transfers)) as is_transfer
    from core_rows
    where
        transaction_id in (
            select matched.transaction_id from core_rows as matched
            where matched.uetr_key in (select messages.uetr_key from messages)
        )
    group by transaction_id
),

sightings as (
    select
        'CORE' as kind,
        core.row_id,
        core.transaction_id,
        core.changed_batch_id,
        core.business_date,
        core.uetr_key,
        core.is_transfer,
        core.is_return,
        case
            when (core.debit_account_id is null) <> (core.credit_account_id is null) then core.debit_account_id is null
        end as is_incoming,
        true as is_our_hop,
        true as is_settled,
        core.amount,
        core.currency_code,
        core.instructed_amount,
        core.instructed_currency_code,
        core.transaction_type,
        core.instructed_at,
        core.debit_account_id,
        core.credit_account_id,
        core.payer_name,
        core.payee_name,
        core.payer_address,
        core.payee_address,
        core.payer_account,
        core.payee_account,
        core.payer_bic,
        core.payee_bic,
        core.payer_country,
        core.payee_country,
        core.uetr,
        core.reference,
        cast(null as string) as message_reference,
        cast(null as string) as related_reference
    from core
    union all
    select
        message_kind as kind,
        row_id,
        transaction_id,
        changed_batch_id,
        business_date,
        uetr_key,
        transaction_type in (select transfers.transaction_type from transfers) as is_transfer,
        is_return,
        is_incoming,
        is_our_hop,
        status = 'SETTLED' as is_settled,
        amount,
        currency_code,
        instructed_amount,
        instructed_currency_code,
        transaction_type,
        instructed_at,
        debit_account_id,
        credit_account_id,
        payer_name,
        payee_name,
        payer_address,
        payee_address,
        payer_account,
        payee_account,
        payer_bic,
        payee_bic,
        payer_country,
        payee_country,
        uetr,
        reference,
        message_reference,
        related_reference
    from messages
),

-- A UETR that more than 50 rows share is a source's filler, and no payment's.
keyed as (
    select
        *,
        case
            when uetr_key is not null and count(*) over (partition by uetr_key) <= 50 then uetr_key
            else transaction_id
        end as link_key
    from sightings
)

-- The lead is the fullest account of the payment. The core-banking row comes first, since the ledger follows it.
select
    *,
    {{ number_key('payer_account') }} as payer_number,
    {{ number_key('payee_account') }} as payee_number,
    max(changed_batch_id) over (partition by link_key) as linked_batch_id,
    row_number() over (
        partition by link_key
        order by
            kind = 'CORE' desc, is_settled desc,
            case kind when 'COVER' then 2 when 'INSTITUTION' then 3 when 'STATEMENT' then 4 else 1 end asc,
            is_our_hop desc, row_id asc
    ) as precedence
from keyed
