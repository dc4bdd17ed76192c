{{ config(
    materialized='restated', meta={'restate_by': 'posting_date', 'uncompressed': ['transaction_id', 'account_id']}
) }}

with legs as (
    select
        transactions.transaction_id,
        transactions.business_date as posting_date,
        transactions.currency_code,
        transactions.bookkeeping_config,
        transactions.ledger_event,
        transactions.definition_id,
        rules.leg_number,
        rules.ledger_account,
        rules.external_account,
        -- A reversal, or a negative amount, posts the definition with its sides exchanged.
        (rules.side = 'DEBIT') <> transactions.is_flipped as is_debit,
        case
            when (rules.side = 'DEBIT') <> transactions.is_flipped then transactions.debit_account_id
            else transactions.credit_account_id
        end as account_id,
        case rules.amount_basis
            when 'AMOUNT' then transactions.amount_value
            when 'SUBTOTAL' then transactions.subtotal_value
            when 'TAX' then transactions.tax_value
            when 'FEE' then transactions.fee_value
            when 'DISCOUNT' then transactions.discount_value
            when 'NET' then transactions.net_value
        end as amount
    from {{ ref('int_defined_transactions') }} as transactions
    inner join {{ ref('posting_rules') }} as rules on transactions.definition_id = rules.definition_id
    where {{ restating('transactions.business_date') }} and transactions.imbalance = 0
)

select
    transaction_id,
    leg_number,
    posting_date,
    bookkeeping_config,
    ledger_event,
    case when account_id is null then coalesce(external_account, ledger_account) else ledger_account end
        as ledger_account,
    case when is_debit = (amount > 0) then 'DEBIT' else 'CREDIT' end as side,
    cast(abs(amount) as decimal(23, 8)) as amount,
    currency_code,
    account_id,
    definition_id
from legs
where amount <> 0
