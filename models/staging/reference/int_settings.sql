select
    jurisdiction,
    reporting_currency_code,
    time_zone,
    region,
    rounding_mode,
    max_rate_age_days,
    retention_years,
    extra_columns,
    institution_name,
    austrac_account_number,
    austrac_re_number,
    institution_bic,
    agents_are_authorised,
    trusts_are_express,
    alert_capacity
from {{ ref('int_dated_settings') }}
where valid_to = date '9999-12-31'
