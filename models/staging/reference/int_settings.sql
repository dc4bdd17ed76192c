select
    jurisdiction,
    reporting_currency_code,
    time_zone,
    region,
    rounding_mode,
    max_rate_age_days,
    foreign_cash_margin_percent,
    rate_jump_percent,
    retention_years,
    outlier_min_history,
    duplicate_window_minutes,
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
