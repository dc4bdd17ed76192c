with settings as (
    select * from {{ ref('int_settings') }}
    where extra_columns is not null
),

-- Each row is kept as it arrived, so a column can be asked for long after it was loaded.
landed as (
    select
        row_id,
        raw_row
    from ({{ live_rows('transactions') }}) as live
    where raw_row is not null and malformed is null and exists (select 1 from settings)
),

events as (
    select * from {{ ref('fct_transaction_events') }}
    where amount <> 0
),

repeats as (
    select * from {{ ref('int_repeated_transactions') }}
),

names as (
    select distinct name from (
        select {{ each_piece('extra_columns', '[\\s,]+') }} as name from settings
    ) as listed
    where name <> ''
),

members as (
    select
        row_id,
        {{ each_member('raw_row') }} as member
    from landed
),

stated as (
    select
        members.row_id,
        names.name,
        trim(members.member['value']) as value
    from members
    inner join names on {{ match_key("members.member['key']") }} = {{ match_key('names.name') }}
),

-- As with any column, what a later state leaves empty still stands.
ranked as (
    select
        events.transaction_id,
        stated.name,
        stated.value,
        row_number() over (
            partition by events.transaction_id, stated.name order by coalesce(repeats.recency, 1), stated.value
        ) as precedence
    from stated
    inner join events on stated.row_id = events.row_id
    left join repeats on stated.row_id = repeats.row_id
    where stated.value <> ''
)

select
    transaction_id,
    name,
    value
from ranked
where precedence = 1
