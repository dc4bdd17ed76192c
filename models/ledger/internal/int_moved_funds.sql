{{ config(materialized='view') }}

{% set inherited = [
    'bookkeeping_config', 'ledger_event', 'debit_account_id', 'credit_account_id',
    'subtotal_amount', 'tax_amount', 'fee_amount', 'discount_amount',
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
        {% for name in inherited %}
            originals.{{ name }} as its_{{ name }},
        {% endfor %}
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
    amount,
    currency_code,
    coalesce(its_transaction_at, transaction_at) as defined_at,
    coalesce(its_bookkeeping_config, bookkeeping_config, 'DEFAULT') as bookkeeping_config,
    coalesce(its_ledger_event, ledger_event, transaction_type) as ledger_event,
    coalesce(is_original_flipped, is_direction_swapped) as is_flipped,
    {% for side, other in {'debit': 'credit', 'credit': 'debit'}.items() %}
        case
            when follows_original and is_undoing then its_{{ other }}_account_id
            when follows_original then its_{{ side }}_account_id
            else {{ side }}_account_id
        end as {{ side }}_account_id,
    {% endfor %}
    {% for part in ['tax', 'fee', 'discount'] %}
        coalesce(case when is_whole_reversal then its_{{ part }}_amount else {{ part }}_amount end, 0)
            as {{ part }}_amount,
    {% endfor %}
    case when is_whole_reversal then its_subtotal_amount else subtotal_amount end as subtotal_amount
from paired
