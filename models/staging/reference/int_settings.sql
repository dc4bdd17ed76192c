{% set names = [
    'time_zone', 'region', 'rounding_mode', 'max_rate_age_days', 'retention_years', 'outlier_min_history',
    'duplicate_window_minutes', 'institution_name', 'austrac_account_number', 'austrac_re_number',
    'foreign_cash_margin_percent', 'rate_jump_percent', 'extra_columns',
] %}

with in_force as (
    select
        defaults.name,
        coalesce(loaded.value, defaults.value) as value
    from {{ ref('default_settings') }} as defaults
    left join {{ ref('stg_settings') }} as loaded on defaults.name = loaded.name and loaded.is_latest
),

stated as (
    select
        {% for name in names %}
            max(case when name = '{{ name | upper }}' then value end) as {{ name }},
        {% endfor %}
        max(case when name = 'JURISDICTION' then value end) as jurisdiction
    from in_force
),

codes as (
    select * from {{ ref('int_codes') }}
)

select
    home.jurisdiction,
    home.reporting_currency_code,
    coalesce(zones.code, home.time_zone) as time_zone,
    -- New Zealand has one calendar.
    coalesce(case when home.jurisdiction = 'AU' then states.code end, home.region) as region,
    case when upper(stated.rounding_mode) like '%UP' then 'HALF_UP' else 'HALF_EVEN' end as rounding_mode,
    cast(stated.max_rate_age_days as int) as max_rate_age_days,
    cast(stated.foreign_cash_margin_percent as decimal(5, 2)) as foreign_cash_margin_percent,
    cast(stated.rate_jump_percent as decimal(5, 2)) as rate_jump_percent,
    cast(stated.retention_years as int) as retention_years,
    cast(stated.outlier_min_history as int) as outlier_min_history,
    cast(stated.duplicate_window_minutes as int) as duplicate_window_minutes,
    stated.extra_columns,
    stated.institution_name,
    stated.austrac_account_number,
    stated.austrac_re_number
from stated
inner join {{ ref('jurisdictions') }} as home on upper(stated.jurisdiction) = home.jurisdiction
left join codes as zones on zones.dimension = 'time_zone' and zones.match_key = {{ match_key('stated.time_zone') }}
left join codes as states on states.dimension = 'state' and states.match_key = {{ match_key('stated.region') }}
