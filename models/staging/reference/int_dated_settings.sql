{% set dated = [
    'rounding_mode', 'max_rate_age_days', 'outlier_min_history', 'duplicate_window_minutes',
    'foreign_cash_margin_percent', 'rate_jump_percent',
] %}
{% set undated = [
    'time_zone', 'region', 'retention_years', 'institution_name', 'austrac_account_number', 'austrac_re_number',
    'extra_columns', 'institution_bic', 'agents_are_authorised', 'trusts_are_express', 'alert_capacity',
    'reporting_from', 'state_window_days', 'card_window_days', 'message_window_days', 'return_window_days',
    'duplicate_window_days', 'charges_percent', 'recount_percent',
] %}

with loaded as (
    select
        name,
        value,
        coalesce(effective_from, date '1800-01-01') as valid_from
    from {{ ref('stg_settings') }}
    where is_latest
),

starts as (
    select valid_from from loaded
    union distinct
    select date '1800-01-01' as valid_from
),

-- A setting that judges no row has one value, which is its last.
in_force as (
    select
        starts.valid_from,
        defaults.name,
        coalesce(max_by(loaded.value, loaded.valid_from), defaults.value) as value
    from starts
    cross join {{ ref('default_settings') }} as defaults
    left join loaded
        on
            defaults.name = loaded.name
            and (
                starts.valid_from >= loaded.valid_from
                or lower(defaults.name) not in (
                    '{{ dated | join("', '") }}'
                )
            )
    group by starts.valid_from, defaults.name, defaults.value
),

stated as (
    select
        valid_from,
        {% for name in dated + undated %}
            max(case when name = '{{ name | upper }}' then value end) as {{ name }},
        {% endfor %}
        max(case when name = 'JURISDICTION' then value end) as jurisdiction
    from in_force
    group by valid_from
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
    stated.austrac_re_number,
    upper(stated.institution_bic) as institution_bic,
    upper(stated.agents_are_authorised) in ('YES', 'TRUE') as agents_are_authorised,
    upper(stated.trusts_are_express) in ('YES', 'TRUE') as trusts_are_express,
    cast(stated.alert_capacity as int) as alert_capacity,
    cast(stated.reporting_from as date) as reporting_from,
    cast(stated.state_window_days as int) as state_window_days,
    cast(stated.card_window_days as int) as card_window_days,
    cast(stated.message_window_days as int) as message_window_days,
    cast(stated.return_window_days as int) as return_window_days,
    cast(stated.duplicate_window_days as int) as duplicate_window_days,
    cast(stated.charges_percent as int) as charges_percent,
    cast(stated.recount_percent as int) as recount_percent,
    stated.valid_from,
    coalesce(lead(stated.valid_from) over (order by stated.valid_from), date '9999-12-31') as valid_to
from stated
inner join {{ ref('jurisdictions') }} as home on upper(stated.jurisdiction) = home.jurisdiction
left join codes as zones on zones.dimension = 'time_zone' and zones.match_key = {{ match_key('stated.time_zone') }}
left join codes as states on states.dimension = 'state' and states.match_key = {{ match_key('stated.region') }}
