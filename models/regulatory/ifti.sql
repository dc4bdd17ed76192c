select
    {{ common_report_columns() }},
    start_date as instruction_date,
    payer_id,
    payer_name,
    payer_address,
    payer_country,
    payee_id,
    payee_name,
    payee_country,
    travel_rule_gaps,
    missing_details,
    report_hash,
    retain_until
from {{ ref('int_owed_reports') }}
where report_type = 'IFTI'
