{{ config(meta={'restate_by': 'business_date'}) }}

select
    {{ common_report_columns() }},
    duty,
    cash_amount,
    conductor_id,
    conductor_name,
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
from {{ ref('int_reports') }}
where {{ restating() }} and report_type = 'PTR' and not is_exempt
