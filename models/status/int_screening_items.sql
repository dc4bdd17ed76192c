with lists as (
    select
        list_name,
        min(valid_from) as list_date
    from {{ ref('watchlist_entries') }}
    where is_current
    group by list_name
),

ages as (
    select cast(min(value) as int) as max_age_days from {{ ref('parameter_values') }}
    where rule_code = 'NAME_MATCH' and parameter = 'max_age_days' and valid_to = date '9999-12-31'
)

select
    45 as position,
    'name_matches' as code,
    cast(count(*) as bigint) as item_count,
    'name' as noun,
    'matching a list, and not yet decided' as state,
    'monitoring.name_matches' as action,
    false as is_urgent,
    true as needs_a_person,
    cast(null as date) as first_date,
    cast(null as date) as last_date
from {{ ref('int_open_alerts') }}
where rule_code = 'NAME_MATCH'

union all

select
    46 as position,
    'old_list' as code,
    cast(1 as bigint) as item_count,
    null as noun,
    concat('The list ', lists.list_name, ' is old: it dates from ', cast(lists.list_date as string)) as state,
    'load a new one' as action,
    false as is_urgent,
    true as needs_a_person,
    lists.list_date + ages.max_age_days + 1 as first_date,
    cast(null as date) as last_date
from lists
cross join ages

union all

select
    85 as position,
    'no_list' as code,
    cast(case when count(*) = 0 then 1 else 0 end as bigint) as item_count,
    null as noun,
    'No sanctions list is loaded, so no name is screened' as state,
    'docs/screening.md' as action,
    false as is_urgent,
    false as needs_a_person,
    cast(null as date) as first_date,
    cast(null as date) as last_date
from lists
