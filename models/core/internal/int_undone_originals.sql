{{ config(materialized='restated', meta={'restate_by': 'business_date'}) }}

-- A reversal of a reversal does the first transaction again.
with roots as (
    select
        reversals.transaction_id,
        reversals.business_date,
        coalesce(earlier.original_id, reversals.original_id) as root_id,
        coalesce(earlier.original_date, reversals.original_date) as root_date,
        earlier.original_id is null as is_undoing
    from {{ ref('int_reversals') }} as reversals
    left join {{ ref('int_reversals') }} as earlier on reversals.original_id = earlier.transaction_id
    where {{ restating('reversals.business_date') }}
)

select
    roots.transaction_id,
    roots.is_undoing,
    originals.transaction_at,
    coalesce(originals.bookkeeping_config, 'DEFAULT') as bookkeeping_config,
    coalesce(originals.ledger_event, originals.transaction_type) as ledger_event,
    originals.is_direction_swapped,
    originals.debit_account_id,
    originals.credit_account_id,
    originals.debit_account_key,
    originals.credit_account_key,
    originals.payer_id,
    originals.payee_id,
    originals.payer_counterparty_key,
    originals.payee_counterparty_key,
    originals.amount,
    originals.currency_code,
    originals.subtotal_amount,
    originals.tax_amount,
    originals.fee_amount,
    originals.discount_amount,
    roots.business_date
from roots
inner join {{ ref('fct_transactions') }} as originals
    on roots.root_date = originals.business_date and roots.root_id = originals.transaction_id
-- This changes no result, and lets the engine skip the other dates.
where originals.business_date in (select needed.root_date from roots as needed)
