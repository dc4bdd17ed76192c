with branches as (
    {{ versions('branches', 'branch_id', 'branch_key') }}
)

select
    branches.*,
    coalesce(branches.time_zone, states.time_zone, settings.time_zone) as branch_zone
from branches
cross join {{ ref('int_settings') }} as settings
-- Other countries have a WA and an SA too.
left join {{ ref('state_zones') }} as states
    on branches.state = states.state and coalesce(branches.country, settings.jurisdiction) = 'AU'
