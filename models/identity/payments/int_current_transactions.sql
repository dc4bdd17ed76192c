{{ config(materialized='view') }}

{% set columns %}
    row_id, batch_id, source_row, transaction_id, transaction_at, transaction_at_is_date, settled_at, instructed_at,
    business_date, settlement_date, local_zone, amount, currency_code, currency_code_minor_unit, amount_as_received,
    cash_amount, debit_account_id, credit_account_id, payer_id, payee_id, payer_name, payee_name, payer_country,
    payee_country, payer_address, subtotal_amount, tax_amount, fee_amount, discount_amount, original_amount,
    original_currency_code, conversion_rate, transaction_type, channel, status, reference, initiator_id, conductor_id,
    branch_id, reverses_transaction_id, purpose, payment_method, merchant_id, authorisation_reference,
    designated_service, ledger_event, bookkeeping_config, source_system, capture_method, cash_direction,
    conductor_authority, other_provider_name, payer_account, payee_account, payer_bic, payee_bic, payee_address, uetr,
    conversion_rate_at, conversion_rate_source, content_batch_id, facts_batch_id
{% endset %}

with valid as (
    select {{ columns | trim }}
    from {{ ref('int_valid_transactions') }} as single
    where
        amount <> 0
        and not exists (
            select 1 from {{ ref('int_repeated_transactions') }} as repeats
            where repeats.row_id = single.row_id
        )
    union all
    select {{ columns | trim }}
    from {{ ref('int_merged_states') }}
)

select
    valid.row_id,
    valid.batch_id,
    valid.source_row,
    valid.facts_batch_id,
    valid.transaction_id,
    valid.transaction_at,
    not valid.transaction_at_is_date as has_time_of_day,
    -- A bare settlement date on the day of initiation means some time after it.
    case when valid.settled_at < valid.transaction_at then valid.transaction_at else valid.settled_at end as settled_at,
    valid.instructed_at,
    valid.business_date,
    valid.settlement_date,
    valid.local_zone as time_zone,
    abs(valid.amount) as amount,
    valid.currency_code,
    valid.currency_code_minor_unit as minor_unit,
    valid.cash_amount,
    -- A negative amount moves against the stated direction.
    valid.amount < 0 as is_direction_swapped,
    case when valid.amount < 0 then valid.credit_account_id else valid.debit_account_id end as debit_account_id,
    case when valid.amount < 0 then valid.debit_account_id else valid.credit_account_id end as credit_account_id,
    case when valid.amount < 0 then valid.payee_id else valid.payer_id end as payer_id,
    case when valid.amount < 0 then valid.payer_id else valid.payee_id end as payee_id,
    case when valid.amount < 0 then valid.payee_name else valid.payer_name end as payer_name,
    case when valid.amount < 0 then valid.payer_name else valid.payee_name end as payee_name,
    case when valid.amount < 0 then valid.payee_country else valid.payer_country end as payer_country,
    case when valid.amount < 0 then valid.payer_country else valid.payee_country end as payee_country,
    case when valid.amount < 0 then valid.payee_address else valid.payer_address end as payer_address,
    case when valid.amount < 0 then valid.payer_address else valid.payee_address end as payee_address,
    case when valid.amount < 0 then valid.payee_account else valid.payer_account end as payer_account,
    case when valid.amount < 0 then valid.payer_account else valid.payee_account end as payee_account,
    case when valid.amount < 0 then valid.payee_bic else valid.payer_bic end as payer_bic,
    case when valid.amount < 0 then valid.payer_bic else valid.payee_bic end as payee_bic,
    case when valid.amount < 0 then abs(valid.subtotal_amount) else valid.subtotal_amount end as subtotal_amount,
    case when valid.amount < 0 then abs(valid.tax_amount) else valid.tax_amount end as tax_amount,
    case when valid.amount < 0 then abs(valid.fee_amount) else valid.fee_amount end as fee_amount,
    case when valid.amount < 0 then abs(valid.discount_amount) else valid.discount_amount end as discount_amount,
    case when valid.amount < 0 then abs(valid.original_amount) else valid.original_amount end as original_amount,
    valid.original_currency_code,
    valid.conversion_rate,
    valid.conversion_rate_at,
    valid.conversion_rate_source,
    valid.cash_direction as stated_cash_direction,
    valid.conductor_authority,
    valid.other_provider_name,
    valid.uetr,
    valid.transaction_type,
    valid.channel,
    valid.status,
    valid.reference,
    valid.initiator_id,
    valid.conductor_id,
    valid.branch_id,
    valid.reverses_transaction_id,
    valid.purpose,
    valid.payment_method,
    valid.merchant_id,
    valid.authorisation_reference,
    valid.designated_service,
    valid.ledger_event,
    valid.bookkeeping_config,
    valid.source_system,
    valid.capture_method,
    valid.amount_as_received
from valid
