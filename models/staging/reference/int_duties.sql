with defaults as (
    select rules.*
    from {{ ref('default_reporting_rules') }} as rules
    inner join {{ ref('int_settings') }} as settings on rules.jurisdiction = settings.jurisdiction
),

kinds as (
    select distinct
        duty,
        report_type,
        covers
    from defaults
),

stated as (
    select
        duty,
        threshold,
        business_days,
        effective_from,
        0 as row_id
    from defaults
    union all
    select
        duty,
        threshold,
        business_days,
        effective_from,
        row_id
    from {{ ref('stg_reporting_rules') }}
    where is_latest
)

select
    stated.duty,
    kinds.report_type,
    kinds.covers,
    stated.threshold,
    stated.business_days,
    stated.effective_from as valid_from,
    coalesce(
        lead(stated.effective_from) over (partition by stated.duty order by stated.effective_from, stated.row_id),
        date '9999-12-31'
    ) as valid_to
from stated
inner join kinds on stated.duty = kinds.duty
