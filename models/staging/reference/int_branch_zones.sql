with starts as (
    select
        versions.branch_id,
        versions.branch_zone as time_zone,
        versions.valid_from,
        -- A branch did not move to get its first version, so that zone also holds before it.
        case
            when row_number() over (partition by versions.branch_id order by versions.valid_from) = 1 then ''
            else cast({{ local_date('versions.valid_from', 'settings.time_zone') }} as string)
        end as from_date_text
    from {{ ref('int_branch_versions') }} as versions
    cross join {{ ref('int_settings') }} as settings
)

select
    branch_id,
    time_zone,
    from_date_text,
    coalesce(lead(from_date_text) over (partition by branch_id order by valid_from), '9999') as to_date_text
from starts
