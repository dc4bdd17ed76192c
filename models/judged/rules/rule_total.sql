with totalled as (
    select
        transactions.row_id,
        transactions.business_date,
        transactions.amount,
        transactions.currency_code,
        currencies.smallest_amount,
        transactions.subtotal_amount + coalesce(transactions.tax_amount, 0) + coalesce(transactions.fee_amount, 0)
        - coalesce(transactions.discount_amount, 0) as total
    from {{ ref('int_transaction_rows') }} as transactions
    inner join {{ ref('int_currencies') }} as currencies on transactions.currency_code = currencies.currency_code
    where transactions.subtotal_amount is not null
)

select
    row_id,
    business_date,
    'total_mismatch' as rule_code,
    concat(
        'subtotal + tax + fee - discount is ', {{ money_words('total', 'currency_code') }},
        ', but amount is ', {{ money_words('amount', 'currency_code') }}
    ) as detail,
    cast(null as string) as policy_version
from totalled
-- The parts of a negative refund may be stated with or without its sign.
where abs(case when amount < 0 then -abs(total) else total end - amount) > smallest_amount
