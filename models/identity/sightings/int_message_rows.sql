with messages as (
    select
        *,
        message_kind = 'STATEMENT' as is_entry,
        debit_account_id is not null as has_debit_id,
        credit_account_id is not null as has_credit_id,
        {{ uetr_key('uetr') }} as uetr_key,
        {{ number_key('coalesce(debit_account_id, payer_account)') }} as payer_number,
        {{ number_key('coalesce(credit_account_id, payee_account)') }} as payee_number
    from {{ ref('stg_transactions') }}
    where message_kind is not null and problems is null
),

settings as (
    select
        jurisdiction,
        substr(institution_bic, 1, 8) as our_bic
    from {{ ref('int_settings') }}
),

mentions as (
    select
        messages.business_date,
        messages.currency_code,
        case when sides.is_payer then messages.payer_number else messages.payee_number end as number_key
    from messages
    cross join (values (true), (false)) as sides (is_payer)
),

numbers as (
    {{ numbered_accounts('mentions') }}
),

placed as (
    select
        messages.*,
        settings.jurisdiction,
        coalesce(substr(messages.payer_bic, 1, 8) = settings.our_bic, false) as is_payer_bank_ours,
        coalesce(substr(messages.payee_bic, 1, 8) = settings.our_bic, false) as is_payee_bank_ours,
        coalesce(substr(messages.sender_bic, 1, 8) = settings.our_bic, false) as is_sent,
        coalesce(substr(messages.receiver_bic, 1, 8) = settings.our_bic, false) as is_received,
        -- With no BIC to say whose it is, a number is ours only if it cannot be a foreign bank's by chance.
        messages.payer_bic is null and coalesce(messages.payer_country = settings.jurisdiction, true)
            as may_payer_be_ours,
        messages.payee_bic is null and coalesce(messages.payee_country = settings.jurisdiction, true)
            as may_payee_be_ours,
        payers.account_id as payer_found,
        payees.account_id as payee_found,
        payers.choices as payer_choices,
        payees.choices as payee_choices,
        greatest(messages.batch_id, payers.batch_id, payees.batch_id) as changed_batch_id
    from messages
    cross join settings
    left join numbers as payers
        on
            messages.payer_number = payers.number_key and messages.business_date = payers.business_date
            and messages.currency_code = payers.currency_code
    left join numbers as payees
        on
            messages.payee_number = payees.number_key and messages.business_date = payees.business_date
            and messages.currency_code = payees.currency_code
),

-- A number of ours that the accounts feed lacks stands as it is written, and is flagged as unknown.
sided as (
    select
        *,
        case
            when debit_account_id is not null then coalesce(payer_found, debit_account_id)
            when is_entry then null
            when is_payer_bank_ours then coalesce(payer_found, payer_account)
            when may_payer_be_ours and (is_sent or channel <> 'SWIFT') then payer_found
        end as our_debit_id,
        case
            when credit_account_id is not null then coalesce(payee_found, credit_account_id)
            when is_entry then null
            when is_payee_bank_ours then coalesce(payee_found, payee_account)
            when may_payee_be_ours and (is_received or channel <> 'SWIFT') then payee_found
        end as our_credit_id
    from placed
)

select
    row_id,
    batch_id,
    source_row,
    changed_batch_id,
    business_date,
    transaction_id,
    -- A notification may give the UETR that the statement leaves out.
    max(uetr_key) over (partition by transaction_id) as uetr_key,
    uetr,
    message_type,
    message_kind,
    message_reference,
    related_reference,
    statement_id,
    sender_bic,
    receiver_bic,
    is_sent or is_received as is_our_hop,
    message_kind = 'RETURN' or (is_entry and related_reference is not null) as is_return,
    case
        when (our_debit_id is null) <> (our_credit_id is null) then our_credit_id is not null
        when is_payer_bank_ours <> is_payee_bank_ours then is_payee_bank_ours
        when (payer_country = jurisdiction) <> (payee_country = jurisdiction) then payee_country = jurisdiction
    end as is_incoming,
    transaction_type,
    status,
    instructed_at,
    amount,
    currency_code,
    instructed_amount,
    instructed_currency_code,
    charges_amount,
    charges_currency_code,
    our_debit_id as debit_account_id,
    our_credit_id as credit_account_id,
    payer_name,
    payee_name,
    payer_address,
    payee_address,
    payer_account,
    payee_account,
    payer_bic,
    payee_bic,
    coalesce(payer_country, case when our_debit_id is not null and not is_entry then jurisdiction end) as payer_country,
    coalesce(payee_country, case when our_credit_id is not null and not is_entry then jurisdiction end)
        as payee_country,
    reference,
    coalesce(
        case
            when has_debit_id or is_payer_bank_ours or (may_payer_be_ours and not is_received)
                then payer_choices
        end,
        case
            when has_credit_id or is_payee_bank_ours or (may_payee_be_ours and not is_sent)
                then payee_choices
        end
    ) as account_choices
from sided
