with transactions as (
    select * from {{ ref('fct_transactions') }}
),

-- The reference is an id alone, or speaks of a reversal and ends in one.
naming as (
    select
        row_id,
        transaction_id,
        transaction_at,
        business_date,
        amount,
        currency_code,
        debit_account_id,
        credit_account_id,
        {{ replace_all('reference', '^.*[\\s:#]|[.]$', '') }} as original_id
    from transactions
    where
        status = 'SETTLED' and not is_reversal
        and (reference not like '% %' or lower(reference) like '%revers%' or lower(reference) like '%return%')
)

select
    transactions.row_id,
    transactions.business_date,
    'settled_time_unexpected' as rule_code,
    concat('it has a settlement time, but its status is ', transactions.status) as detail,
    cast(null as string) as policy_version
from transactions
inner join {{ ref('transaction_statuses') }} as statuses on transactions.status = statuses.status
where transactions.settled_at is not null and not statuses.has_cleared

union all

select
    naming.row_id,
    naming.business_date,
    'possible_reversal' as rule_code,
    concat(
        'it names ', naming.original_id, ' and moves the same money back; give reverses_transaction_id to link them'
    ) as detail,
    cast(null as string) as policy_version
from naming
inner join
    transactions as originals
    on naming.original_id = originals.transaction_id and naming.amount = originals.amount
where
    naming.transaction_id <> originals.transaction_id and naming.currency_code = originals.currency_code
    and naming.transaction_at >= originals.transaction_at
    and (naming.credit_account_id is not distinct from originals.debit_account_id)
    and (naming.debit_account_id is not distinct from originals.credit_account_id)
