{{ config(materialized='restated', meta={
    'restate_by': 'business_date', 'lookback_days': 60, 'per_account': 'coalesce(debit_account_id, credit_account_id)',
    'uncompressed': ['transaction_id', 'debit_account_id', 'credit_account_id', 'payer', 'payee'],
}) }}

-- An external side is known by its account, else its party id or name. One with none cannot be part of a graph.
with edges as (
    select
        attempts.transaction_id,
        attempts.transaction_at,
        attempts.business_date,
        attempts.transaction_type,
        attempts.channel,
        attempts.reporting_amount,
        attempts.reporting_currency_code,
        attempts.debit_account_id,
        attempts.credit_account_id,
        coalesce(
            attempts.debit_account_id, 'counterparty ' || cast(attempts.payer_counterparty_key as string),
            'party ' || attempts.payer_id, 'name ' || upper(attempts.payer_name)
        ) as payer,
        coalesce(
            attempts.credit_account_id, 'counterparty ' || cast(attempts.payee_counterparty_key as string),
            'party ' || attempts.payee_id, 'name ' || upper(attempts.payee_name)
        ) as payee
    from {{ ref('attempts') }} as attempts
    inner join {{ ref('transaction_types') }} as types on attempts.transaction_type = types.transaction_type
    where
        {{ restating_or_before('attempts.business_date') }}
        and attempts.is_live
        and types.family in ('TRANSFER', 'CHEQUE')
),

sequenced as (
    select
        *,
        lag(business_date) over pair as date_before
    from edges
    where payer <> payee
    window pair as (partition by payer, payee order by business_date, transaction_at, transaction_id)
)

select
    transaction_id,
    transaction_at,
    transaction_type,
    channel,
    reporting_amount,
    reporting_currency_code,
    debit_account_id,
    credit_account_id,
    payer,
    payee,
    coalesce(date_before < business_date - 60, true) as is_new_pair,
    business_date
from sequenced
