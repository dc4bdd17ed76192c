{{ config(materialized='view') }}

{% set bases = ['amount', 'subtotal', 'tax', 'fee', 'discount', 'net'] %}

-- How many times more each basis is debited than credited. This gives a transaction's imbalance
-- without adding up its legs.
with definitions as (
    select
        definition_id,
        bookkeeping_config,
        ledger_event,
        valid_from,
        valid_to,
        {% for basis in bases %}
            cast(sum(
                case when amount_basis <> '{{ basis | upper }}' then 0 when side = 'DEBIT' then 1 else -1 end
            ) as smallint) as {{ basis }}_weight,
        {% endfor %}
        policy_version
    from {{ ref('posting_rules') }}
    group by definition_id, bookkeeping_config, ledger_event, valid_from, valid_to, policy_version
),

valued as (
    select
        *,
        amount as amount_value,
        coalesce(subtotal_amount, amount - tax_amount - fee_amount + discount_amount) as subtotal_value,
        tax_amount as tax_value,
        fee_amount as fee_value,
        discount_amount as discount_value,
        amount - tax_amount - fee_amount as net_value
    from {{ ref('int_moved_funds') }}
)

select
    valued.*,
    definitions.definition_id,
    definitions.policy_version,
    {% for basis in bases %}
        case
            when definitions.{{ basis }}_weight = 0 then 0
            else cast(valued.{{ basis }}_value * definitions.{{ basis }}_weight as decimal(28, 8))
        end
        {{ '+' if not loop.last }}
    {% endfor %} as imbalance
from valued
left join definitions
    on
        valued.bookkeeping_config = definitions.bookkeeping_config
        and valued.ledger_event = definitions.ledger_event
        and {{ in_force('definitions', 'valued.defined_at') }}
