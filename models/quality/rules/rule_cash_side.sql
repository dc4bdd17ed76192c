select
    facts.row_id,
    facts.business_date,
    'cash_side_unexpected' as rule_code,
    concat(
        'its type is ', facts.transaction_type, ', but its only account is ',
        case when facts.debit_account_key is null then 'credited' else 'debited' end,
        '; a report would say that cash was ', lower(facts.cash_direction)
    ) as detail,
    cast(null as string) as policy_version
from {{ ref('fct_transactions') }} as facts
inner join {{ ref('transaction_types') }} as types
    on facts.transaction_type = types.transaction_type and facts.cash_direction = types.cash_direction
where
    not facts.is_reversal
    and (facts.debit_account_key is null) <> (facts.credit_account_key is null)
    and (facts.cash_direction = 'RECEIVED') = (facts.credit_account_key is null)
