with judged as (
    select
        transactions.row_id,
        transactions.business_date,
        transactions.amount,
        transactions.currency_code,
        transactions.purpose,
        coalesce(policies.ruling, 'POSITIVE') as allowed_sign,
        policies.policy_version
    from {{ ref('int_transaction_rows') }} as transactions
    left join {{ ref('int_policies') }} as policies
        on
            policies.policy = 'sign_policy'
            and transactions.purpose = policies.subject
            and {{ in_force('policies', 'coalesce(transactions.transaction_at, transactions.loaded_at)') }}
    where transactions.amount <= 0 or transactions.purpose is not null
)

select
    row_id,
    business_date,
    'amount_sign' as rule_code,
    concat(
        'amount is ', {{ money_words('amount', 'currency_code') }}, ', but ',
        coalesce('purpose ' || purpose, 'a row with no purpose'), ' must be ',
        case when allowed_sign = 'EITHER' then 'positive or negative' else lower(allowed_sign) end
    ) as detail,
    policy_version
from judged
where case allowed_sign
    when 'POSITIVE' then amount <= 0
    when 'NEGATIVE' then amount >= 0
    when 'EITHER' then amount = 0
    else amount <> 0
end
