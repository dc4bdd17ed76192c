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
    retain_until,
    notes_amount,
    notes_currency_code,
    notes_rate,
    is_exchange,
    rest_description,
    other_side_description,
    conduct_method,
    conduct_description,
    other_provider_name,
    subject_id
from {{ ref('int_owed_reports') }}
where report_type = 'TTR'
