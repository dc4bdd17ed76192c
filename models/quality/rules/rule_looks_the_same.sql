select
    row_id,
    business_date,
    case when shares_uetr then 'uetr_shared' else 'looks_the_same' end as rule_code,
    concat(
        case
            when shares_uetr then 'its UETR is the same, but not its facts, as that of '
            else 'no UETR shows whether it is the same payment as '
        end,
        {{ joined('twin_id') }}, '; both count, and a review with not_reportable strikes one out of the reports'
    ) as detail,
    cast(null as string) as policy_version
from {{ ref('int_look_alikes') }}
group by row_id, business_date, shares_uetr
