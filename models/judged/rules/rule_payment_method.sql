with cash as (
    select
        transactions.row_id,
        transactions.business_date,
        case
            when transactions.cash_amount < 0
                then concat(
                    'cash cannot be negative, but cash_amount is ', {{ number_words('transactions.cash_amount') }}
                )
            when transactions.amount < 0 and (types.family = 'CASH' or transactions.payment_method = 'CASH')
                then concat('cash cannot be negative, but amount is ', {{ number_words('transactions.amount') }})
            when transactions.cash_amount > abs(transactions.amount)
                then concat(
                    'cash_amount ', {{ number_words('transactions.cash_amount') }},
                    ' is more than the whole amount of ', {{ number_words('transactions.amount') }}
                )
        end as detail
    from {{ ref('int_transaction_rows') }} as transactions
    left join {{ ref('transaction_types') }} as types on transactions.transaction_type = types.transaction_type
    where transactions.amount < 0 or transactions.cash_amount is not null
)

select
    row_id,
    business_date,
    'payment_method' as rule_code,
    detail,
    cast(null as string) as policy_version
from cash
where detail is not null
