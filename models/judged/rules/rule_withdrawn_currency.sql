select
    transactions.row_id,
    transactions.business_date,
    'currency_unknown' as rule_code,
    concat(currencies.currency_code, ' was withdrawn on ', cast(currencies.withdrawn_date as string)) as detail,
    cast(null as string) as policy_version
from {{ ref('int_transaction_rows') }} as transactions
inner join {{ ref('int_currencies') }} as currencies on transactions.currency_code = currencies.currency_code
where transactions.business_date > currencies.withdrawn_date
