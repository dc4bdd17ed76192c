{{ config(materialized='view') }}

{% set sides = [
    ('debit_account_id', 'credit_account_id'), ('debit_account_key', 'credit_account_key'),
    ('payer_id', 'payee_id'), ('payer_counterparty_key', 'payee_counterparty_key'),
] %}

-- A linked reversal undoes its original, whichever way round its source wrote the sides.
with paired as (
    select
        facts.*,
        originals.is_undoing,
        originals.is_direction_swapped <> originals.is_undoing as is_original_flipped,
        originals.amount = facts.amount and originals.currency_code = facts.currency_code as is_whole_reversal,
        originals.is_undoing is not null
        and (
            facts.debit_account_id is null
            or facts.debit_account_id in (originals.debit_account_id, originals.credit_account_id)
        )
        and (
            facts.credit_account_id is null
            or facts.credit_account_id in (originals.debit_account_id, originals.credit_account_id)
        )
            as follows_original,
        originals.bookkeeping_config as its_bookkeeping_config,
        originals.ledger_event as its_ledger_event,
        {% for debit, credit in sides %}
            case when originals.is_undoing then originals.{{ credit }} else originals.{{ debit }} end
                as its_{{ debit }},
            case when originals.is_undoing then originals.{{ debit }} else originals.{{ credit }} end
                as its_{{ credit }},
        {% endfor %}
        originals.subtotal_amount as its_subtotal_amount,
        originals.tax_amount as its_tax_amount,
        originals.fee_amount as its_fee_amount,
        originals.discount_amount as its_discount_amount,
        originals.transaction_at as its_transaction_at
    from {{ ref('fct_transactions') }} as facts
    left join {{ ref('int_undone_originals') }} as originals on facts.transaction_id = originals.transaction_id
    where facts.has_moved_funds
)

select
    row_id,
    transaction_id,
    transaction_at,
    business_date,
    transaction_type,
    channel,
    is_reversal,
    amount,
    currency_code,
    reporting_amount,
    reporting_currency_code,
    coalesce(its_transaction_at, transaction_at) as defined_at,
    coalesce(its_bookkeeping_config, bookkeeping_config, 'DEFAULT') as bookkeeping_config,
    coalesce(its_ledger_event, ledger_event, transaction_type) as ledger_event,
    coalesce(is_original_flipped, is_direction_swapped) as is_flipped,
    {% for debit, credit in sides %}
        case when follows_original then its_{{ debit }} else {{ debit }} end as {{ debit }},
        case when follows_original then its_{{ credit }} else {{ credit }} end as {{ credit }},
    {% endfor %}
    coalesce(case when is_whole_reversal then its_tax_amount else tax_amount end, 0)
        as tax_amount,
    coalesce(case when is_whole_reversal then its_fee_amount else fee_amount end, 0)
        as fee_amount,
    coalesce(case when is_whole_reversal then its_discount_amount else discount_amount end, 0)
        as discount_amount,
    case when is_whole_reversal then its_subtotal_amount else subtotal_amount end as subtotal_amount
from paired
