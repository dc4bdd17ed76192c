{% set seeded = {
    'transaction_type': 'transaction_types',
    'channel': 'channels',
    'status': 'transaction_statuses',
    'account_type': 'account_types',
    'time_zone': 'time_zones',
    'purpose': 'default_sign_policy',
    'feature': 'risk_features',
    'currency_code': 'int_currencies',
} %}

with spellings as (
    select
        dimension,
        code as spelling,
        code
    from {{ ref('codes') }}
    union all
    select
        dimension,
        source_code as spelling,
        code
    from {{ ref('code_spellings') }}
    {% for dimension, relation in seeded.items() %}
        union all
        select
            '{{ dimension }}' as dimension,
            {{ dimension }} as spelling,
            {{ dimension }} as code
        from {{ ref(relation) }}
    {% endfor %}
    {% for spelling in ['country_code', 'alpha_3_code', 'country_name', 'iso_name'] %}
        union all
        select
            'country' as dimension,
            {{ spelling }} as spelling,
            country_code as code
        from {{ ref('iso_countries') }}
    {% endfor %}
),

ours as (
    select distinct
        dimension,
        {{ match_key('spelling') }} as match_key,
        code
    from spellings
),

aliases as (
    select
        row_id,
        {{ match_key('source_code') }} as match_key,
        code,
        -- Every currency column shares one vocabulary, and so does every country column.
        case
            when dimension like '%CURRENCY_CODE' then 'currency_code'
            when dimension like '%COUNTRY' then 'country'
            else lower(dimension)
        end as dimension
    from {{ ref('stg_code_aliases') }}
    where outcome <> 'QUARANTINED'
),

candidates as (
    select
        dimension,
        match_key,
        code,
        0 as row_id
    from ours
    union all
    select
        aliases.dimension,
        aliases.match_key,
        coalesce(ours.code, {{ upper_snake('aliases.code') }}) as code,
        aliases.row_id
    from aliases
    left join ours on aliases.dimension = ours.dimension and ours.match_key = {{ match_key('aliases.code') }}
),

latest as (
    select
        dimension,
        match_key,
        max_by(code, row_id) as code
    from candidates
    group by dimension, match_key
)

select
    latest.dimension,
    latest.match_key,
    latest.code,
    currencies.minor_unit
from latest
left join {{ ref('int_currencies') }} as currencies
    on latest.dimension = 'currency_code' and latest.code = currencies.currency_code
