select
    institution_name,
    jurisdiction,
    reporting_currency_code,
    time_zone,
    region,
    rounding_mode,
    max_rate_age_days,
    retention_years,
    austrac_account_number,
    austrac_re_number
from {{ ref('int_settings') }}
