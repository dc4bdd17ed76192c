{{ config(meta={'restate_by': 'business_date'}) }}

select
    {{ common_report_columns() }},
    cash_amount,
    conductor_id,
    conductor_name,
    local_time,
    reporting_total_amount,
    ttr_account_type,
    designated_service,
    missing_details,
    report_hash,
    retain_until
from {{ ref('int_reports') }}
where {{ restating() }} and report_type = 'TTR' and not is_exempt
