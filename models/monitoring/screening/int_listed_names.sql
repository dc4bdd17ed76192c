with listed as (
    select * from {{ ref('watchlist_entries') }}
    where is_current
),

-- A list may give an entry's details on only one of its rows, or in another of its files.
entries as (
    select
        list_name,
        entry_id,
        min(valid_from) as list_date,
        bool_or(entry_type in ('INDIVIDUAL', 'PERSON')) as is_individual,
        {{ joined('birth_dates', ' ') }} as birth_dates,
        {{ joined('countries', '; ') }} as countries,
        {{ joined("case when name_type <> 'ADDRESS' then upper(name) end", '|') }} as names
    from listed
    group by list_name, entry_id
),

names as (
    select
        list_name,
        entry_id,
        name,
        bool_and(name_type = 'WEAK_ALIAS') as is_weak,
        bool_or(name_type = 'PRIMARY') as is_primary,
        min(batch_id) as batch_id
    from listed
    where name_type <> 'ADDRESS'
    group by list_name, entry_id, name
)

select
    names.*,
    {{ hash_key('names.name') }} as name_key,
    entries.list_date,
    entries.is_individual,
    entries.birth_dates,
    entries.countries,
    {{ fingerprint(['entries.names', 'entries.birth_dates', 'entries.countries']) }} as entry_hash
from names
inner join entries on names.list_name = entries.list_name and names.entry_id = entries.entry_id
