select
    row_id,
    business_date,
    'provenance_missing' as rule_code,
    case
        when source_system is not null then 'capture_method is not given'
        when capture_method is not null then 'source_system is not given'
        else 'source_system and capture_method are not given'
    end as detail,
    cast(null as string) as policy_version
from {{ ref('int_transaction_rows') }}
where source_system is null or capture_method is null
