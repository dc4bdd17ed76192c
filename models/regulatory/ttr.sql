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
from {{ ref('int_owed_reports') }}
where report_type = 'TTR'
