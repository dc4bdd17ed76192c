select
    row_id,
    business_date,
    'seen_twice' as rule_code,
    concat(
        'it may be the same cash as ', {{ joined('twin_id') }},
        '; both stay reportable until a review with not_reportable strikes one out'
    ) as detail,
    cast(null as string) as policy_version
from {{ ref('int_twins') }}
group by row_id, business_date
