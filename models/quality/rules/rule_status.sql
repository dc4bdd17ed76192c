{% set facts = ref('fct_transactions') %}

-- The reference is an id alone, or speaks of a reversal and ends in one.
with wordings as (
    select
        reference,
        {{ replace_all('reference', '^.*[\\s:#]|[.]$', '') }} as original_id
    from {{ facts }}
    where reference not like '% %' or lower(reference) like '%revers%' or lower(reference) like '%return%'
    group by reference
),

originals as (
    select
        wordings.reference,
        facts.transaction_id,
        facts.transaction_at,
        facts.amount,
        facts.currency_code,
        facts.debit_account_id,
        facts.credit_account_id
    from {{ facts }} as facts
    inner join wordings on facts.transaction_id = wordings.original_id
)

select
    transactions.row_id,
    transactions.business_date,
    'settled_time_unexpected' as rule_code,
    concat('it has a settlement time, but its status is ', transactions.status) as detail,
    cast(null as string) as policy_version
from {{ facts }} as transactions
inner join {{ ref('transaction_statuses') }} as statuses on transactions.status = statuses.status
where transactions.settled_at is not null and not statuses.has_cleared

union all

select
    naming.row_id,
    naming.business_date,
    'possible_reversal' as rule_code,
    concat(
        'it names ', originals.transaction_id,
        ' and moves the same money back; give reverses_transaction_id to link them'
    ) as detail,
    cast(null as string) as policy_version
from {{ facts }} as naming
inner join originals on naming.reference = originals.reference and naming.amount = originals.amount
where
    naming.status = 'SETTLED' and not naming.is_reversal
    -- A merchant's refund is a payment of its own.
    and coalesce(naming.transaction_type <> 'EFTPOS', true)
    and coalesce(naming.purpose not in ('REFUND', 'CHARGEBACK'), true)
    and naming.transaction_id <> originals.transaction_id and naming.currency_code = originals.currency_code
    and naming.transaction_at >= originals.transaction_at
    and (naming.credit_account_id is not distinct from originals.debit_account_id)
    and (naming.debit_account_id is not distinct from originals.credit_account_id)
