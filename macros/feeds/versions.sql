{#- What the rows of accounts, parties and branches come to. docs/reference.md gives it in words. -#}

{#-
    Turns staged rows into versions with keys and half-open periods. A column that a row does not state keeps its value.
    The last row loaded for a start corrects the others, and a row that changes nothing extends the version before it.
-#}
{% macro versions(feed, id, key) %}
    {%- set definition, staged = fincrime.feed_definition(feed), fincrime.ref('stg_' ~ feed) -%}
    {%- set details = definition.columns | reject('in', [id, 'valid_from', 'changed_at', 'is_deleted']) | list -%}
    with steps as (select * from {{ fincrime.ref('int_snapshot_changes') }} where feed = '{{ feed }}'),

    events as (
        select
            {{ id }}, row_id, effective_from, content_batch_id, coalesce(is_deleted, false) as is_removed,
            coalesce(valid_from_is_date and effective_from = valid_from, false)
            or coalesce(dated_at is null and snapshot_at is not null, false) as is_date
        from {{ staged }}
        where outcome = 'ACCEPTED' or row_id in (select steps.row_id from steps)
        union all
        {#- A row that comes back into a snapshot may bear a date from before it left. #}
        select subject_id, row_id, snapshot_at, {{ fincrime.batch_of('row_id') }}, is_absent, true from steps
        where snapshot_at is not null
    ),

    timed as (
        select
            events.*,
            {% for name in details %}staged.{{ name }}, {% endfor %}
            case when staged.row_id is not null then coalesce(staged.unstated, '') end as unstated,
            count(*) over (partition by events.{{ id }}) > 1 as has_history,
            {% if feed == 'accounts' -%}
                {{ fincrime.local_to_branch('events.effective_from', 'events.is_date', 'zones.time_zone') }}
            {%- else -%}
                events.effective_from
            {%- endif %} as starts_at
        from events
        left join {{ staged }} as staged on events.row_id = staged.row_id
        {% if feed == 'accounts' -%}
            cross join {{ fincrime.ref('int_settings') }} as settings
            left join {{ fincrime.ref('int_account_zones') }} as zones on events.account_id = zones.account_id
        {%- endif %}
    ),

    {#- A few columns may be dated before the first row that describes their subject, which then supplies the rest. #}
    first_described as (
        select * from (
            select *, row_number() over (partition by {{ id }} order by starts_at, row_id) as turn
            from timed
            where has_history and not is_removed and not {{ fincrime.lists('unstated', "'" ~ definition.described_by ~ "'") }}
        ) as described
        where turn = 1
    ),

    histories as (
        {% for rows, is_row in {'timed': 'true', 'first_described': 'false'}.items() %}
            select
                {{ id }}, row_id, starts_at, content_batch_id, is_removed, unstated, {{ details | join(', ') }}
                {{- ',' if details }} {{ is_row }} as is_row
            from {{ rows }}
            where has_history
            {{ 'union all' if not loop.last }}
        {% endfor %}
    ),

    filled as (
        select
            {{ id }}, row_id, starts_at, is_removed,
            {% for name in details -%}
                {{ fincrime.last_stated(
                    name, 'not is_removed and not ' ~ fincrime.lists('unstated', "'" ~ name ~ "'"), 'so_far'
                ) }} as {{ name }},
            {% endfor -%}
            is_row,
            max(case when not is_row then starts_at end) over so_far as described_at,
            greatest(content_batch_id, max(case when not is_row then content_batch_id end) over so_far) as batch_id
        from histories
        window so_far as (partition by {{ id }} order by is_row, starts_at, row_id rows unbounded preceding)
    ),

    {#- A row that repeats the one before it is no news, even at the same start. #}
    news as (
        select
            *,
            row_number() over (partition by {{ id }}, starts_at order by row_id desc) as recency,
            max(batch_id) over (partition by {{ id }} order by starts_at, row_id) as facts_batch_id
        from (
            select *, lag(content) over (partition by {{ id }} order by starts_at, row_id) as content_before
            from (select *, {{ fincrime.fingerprint(details + ['is_removed']) }} as content from filled where is_row) as hashed
        ) as compared
        where content is distinct from content_before
    ),

    changes as (
        select {{ id }}, starts_at, {% for name in details %}{{ name }}, {% endfor %}is_removed, facts_batch_id, described_at
        from (
            select *, lag(content) over (partition by {{ id }} order by starts_at) as standing_before
            from news
            where recency = 1
        ) as corrected
        where content is distinct from standing_before
        union all
        select {{ id }}, starts_at, {% for name in details %}{{ name }}, {% endfor %}is_removed, content_batch_id, starts_at
        from timed
        where not has_history
    ),

    periods as (
        select
            *,
            case
                when row_number() over (partition by {{ id }} order by starts_at) = 1 then {{ fincrime.start_of_time() }}
                else starts_at
            end as valid_from,
            {{ fincrime.next_start(id, 'starts_at') }} as valid_to
        from changes
    )

    select
        {{ fincrime.hash_key("concat(" ~ id ~ ", '@', cast(" ~ fincrime.microseconds('starts_at') ~ " as string))") }}
            as {{ key }},
        {{ id }},
        {% for name in details %}{{ name }}, {% endfor %}
        valid_from,
        valid_to,
        starts_at as stated_from,
        greatest(starts_at, described_at) as known_from,
        is_removed,
        facts_batch_id
    from periods
{% endmacro %}


{#- A bare date was read in the institution's zone. This is that day's start at a branch. It needs `settings`. -#}
{% macro local_to_branch(time, is_date, zone) -%}
    case
        when {{ is_date }} and {{ zone }} is not null and year({{ time }}) between 1901 and 2999
            then {{ fincrime.to_utc(fincrime.local_date(time, 'settings.time_zone'), zone) }}
        else {{ time }}
    end
{%- endmacro %}


{#- A dimension: the versions, and a placeholder for each id that the fact uses and no version describes. -#}
{% macro with_placeholders(versions, id, key, roles, attributes) %}
    with unknown as (
        {% for role_id, role_key in roles.items() %}
            select {{ role_key }} as {{ key }}, {{ role_id }} as {{ id }}
            from {{ fincrime.ref('fct_transactions') }}
            where {{ role_key }} < 0
            {{ 'union all' if not loop.last }}
        {% endfor %}
    ),

    members as (
        select {{ key }}, {{ id }}, valid_from, valid_to from {{ versions }}
        union all
        select distinct {{ key }}, {{ id }}, {{ fincrime.start_of_time() }}, {{ fincrime.end_of_time() }} from unknown
    ),

    {#- No model reads the clock, so the present is when the star's feeds were last loaded. #}
    present as (
        select coalesce(max(cast(loaded_at as timestamp)), {{ fincrime.start_of_time() }}) as moment
        from {{ source('landing', 'batches') }}
        where feed in ('transactions', 'accounts', 'parties', 'branches', 'account_holders', 'exchange_rates')
    )

    select
        members.{{ key }},
        members.{{ id }},
        {% for name in attributes -%} described.{{ name }}, {% endfor %}
        members.valid_from,
        members.valid_to,
        {{ fincrime.in_force('members', 'present.moment') }} as is_current,
        described.{{ key }} is null as is_placeholder,
        coalesce(described.valid_from < described.known_from, false) as is_assumed,
        described.known_from,
        coalesce(described.is_removed, false) as is_removed
    from members
    cross join present
    left join {{ versions }} as described on members.{{ key }} = described.{{ key }}
{% endmacro %}
