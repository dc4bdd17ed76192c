with listed as (
    select
        *,
        coalesce(list_name, 'WATCHLIST') as its_list,
        coalesce(list_part, '') as its_part,
        coalesce(list_date, {{ local_date('loaded_at', 'local_zone') }}) as its_date
    from {{ ref('stg_watchlist') }}
    where outcome <> 'QUARANTINED'
),

-- An older list that is loaded late takes its place in history, and does not replace a newer one.
versions as (
    select
        its_list,
        its_part,
        batch_id,
        max(its_date) as valid_from,
        lead(max(its_date)) over (partition by its_list, its_part order by max(its_date), batch_id) as next_date
    from listed
    group by its_list, its_part, batch_id
)

select
    listed.its_list as list_name,
    coalesce(listed.entry_id, listed.name) as entry_id,
    listed.name,
    coalesce(listed.name_type, 'PRIMARY') as name_type,
    listed.entry_type,
    listed.birth_date as birth_dates,
    listed.country as countries,
    versions.valid_from,
    coalesce(versions.next_date, date '9999-12-31') as valid_to,
    versions.next_date is null as is_current,
    listed.batch_id,
    listed.source_row
from listed
inner join versions
    on
        listed.its_list = versions.its_list
        and listed.its_part = versions.its_part
        and listed.batch_id = versions.batch_id
