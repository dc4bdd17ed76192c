with stated as (
    select
        'sign_policy' as policy,
        purpose as subject,
        allowed_sign as ruling,
        null as effective_from,
        0 as batch_id,
        0 as row_id
    from {{ ref('default_sign_policy') }}
    union all
    select
        'sign_policy' as policy,
        purpose as subject,
        allowed_sign as ruling,
        effective_from,
        batch_id,
        row_id
    from {{ ref('stg_sign_policy') }}
    where is_latest
    union all
    select
        'rule_policy' as policy,
        lower(rule_code) as subject,
        severity as ruling,
        null as effective_from,
        0 as batch_id,
        0 as row_id
    from {{ ref('default_rule_policy') }}
    union all
    select
        'rule_policy' as policy,
        lower(rule_code) as subject,
        severity as ruling,
        effective_from,
        batch_id,
        row_id
    from {{ ref('stg_rule_policy') }}
    where is_latest
),

dated as (
    select
        stated.*,
        coalesce(stated.effective_from, {{ start_of_time() }}) as valid_from,
        {{ local_date('stated.effective_from', 'settings.time_zone') }} as effective_date
    from stated
    cross join {{ ref('int_settings') }} as settings
)

select
    dated.policy,
    dated.subject,
    dated.ruling,
    dated.valid_from,
    {{ next_start('policy, subject', order='row_id') }} as valid_to,
    {{ policy_version('policy', 'dated') }} as policy_version
from dated
