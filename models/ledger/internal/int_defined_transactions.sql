{{ config(materialized='view') }}

with legs as (
    select
        *,
        case when side = 'DEBIT' then 1 else -1 end as sign
    from {{ ref('posting_rules') }}
),

-- How many times more each basis is debited than credited. This gives a transaction's imbalance
-- without adding up its legs.
definitions as (
    select
        definition_id,
        bookkeeping_config,
        ledger_event,
        valid_from,
        valid_to,
        cast(sum(case when amount_basis = 'AMOUNT' then sign else 0 end) as smallint) as amount_weight,
        cast(sum(case when amount_basis = 'SUBTOTAL' then sign else 0 end) as smallint) as subtotal_weight,
        cast(sum(case when amount_basis = 'TAX' then sign else 0 end) as smallint) as tax_weight,
        cast(sum(case when amount_basis = 'FEE' then sign else 0 end) as smallint) as fee_weight,
        cast(sum(case when amount_basis = 'DISCOUNT' then sign else 0 end) as smallint) as discount_weight,
        cast(sum(case when amount_basis = 'NET' then sign else 0 end) as smallint) as net_weight,
        policy_version
    from legs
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
    case
        when definitions.amount_weight = 0 then 0
        else cast(valued.amount_value * definitions.amount_weight as decimal(28, 8))
    end
    + case
        when definitions.subtotal_weight = 0 then 0
        else cast(valued.subtotal_value * definitions.subtotal_weight as decimal(28, 8))
    end
    + case
        when definitions.tax_weight = 0 then 0
        else cast(valued.tax_value * definitions.tax_weight as decimal(28, 8))
    end
    + case
        when definitions.fee_weight = 0 then 0
        else cast(valued.fee_value * definitions.fee_weight as decimal(28, 8))
    end
    + case
        when definitions.discount_weight = 0 then 0
        else cast(valued.discount_value * definitions.discount_weight as decimal(28, 8))
    end
    + case
        when definitions.net_weight = 0 then 0
        else cast(valued.net_value * definitions.net_weight as decimal(28, 8))
    end as imbalance
from valued
left join definitions
    on
        valued.bookkeeping_config = definitions.bookkeeping_config
        and valued.ledger_event = definitions.ledger_event
        and {{ in_force('definitions', 'valued.defined_at') }}
