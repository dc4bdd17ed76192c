with applicable as (
    select
        *,
        row_number() over (partition by row_id, business_date, limit_type order by specificity desc) as precedence
    from {{ ref('int_fitting_limits') }}
    where limit_type in ('MIN', 'MAX')
)

select
    row_id,
    business_date,
    case when limit_type = 'MAX' then 'above_maximum' else 'below_minimum' end as rule_code,
    concat(
        {{ money_words('amount', 'currency_code') }},
        case when limit_type = 'MAX' then ' is above the maximum of ' else ' is below the minimum of ' end,
        {{ number_words('limit_amount') }}
    ) as detail,
    policy_version
from applicable
where precedence = 1 and case when limit_type = 'MAX' then amount > limit_amount else amount < limit_amount end
