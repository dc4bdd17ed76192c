with stated as (
    select
        *,
        -- A merchant tests a card by asking for nothing. A zero with a sign of cash or of a wire may be a lost amount.
        amount = 0 and transaction_type = 'EFTPOS' and status <> 'SETTLED' and settled_at is null
        and channel not in ('SWIFT', 'ATM') and coalesce(payment_method, '') not like '%CASH%'
        and coalesce(original_amount, 0) = 0
        and coalesce(payee_account, payee_bic, payer_bic, uetr, cash_direction) is null as is_card_check
    from {{ ref('int_transaction_rows') }}
    where amount <= 0 or purpose is not null
),

policies as (
    select * from {{ ref('int_policies') }}
    where policy = 'sign_policy'
),

judged as (
    select
        stated.row_id,
        stated.business_date,
        stated.amount,
        stated.currency_code,
        stated.purpose,
        coalesce(by_purpose.ruling, as_check.ruling, 'POSITIVE') as allowed_sign,
        coalesce(by_purpose.policy_version, as_check.policy_version) as policy_version
    from stated
    left join policies as by_purpose
        on
            stated.purpose = by_purpose.subject
            and {{ in_force('by_purpose', 'coalesce(stated.transaction_at, stated.loaded_at)') }}
    left join policies as as_check
        on
            case when stated.is_card_check then 'UNSETTLED_CARD_CHECK' end = as_check.subject
            and {{ in_force('as_check', 'coalesce(stated.transaction_at, stated.loaded_at)') }}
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
