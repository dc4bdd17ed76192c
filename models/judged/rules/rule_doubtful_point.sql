select
    row_id,
    business_date,
    'point_doubtful' as rule_code,
    concat(
        'it was read as ', {{ money_words('amount', 'currency_code') }},
        ', but is written with three digits after a point, which may mark thousands'
    ) as detail,
    cast(null as string) as policy_version
from {{ ref('int_transaction_rows') }}
where has_doubtful_point and currency_code_minor_unit < 3 and problems is null
