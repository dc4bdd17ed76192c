{#-
    Stages a feed of versions, and gives each row its `effective_from`. With no valid_from, a row has
    always applied if it is its subject's first, or opens a history that its file goes on to date.
    Any other starts when it was loaded, and is a duplicate if it only repeats the current version.
-#}
{% macro staged_versions(feed, id) %}
    with typed as ({{ fincrime.typed_live_rows(feed) }}),

    hashed as (
        select *, {{ fincrime.content_hash(feed, except=['valid_from']) }} as content_hash from typed
    ),

    placed as (
        select
            *,
            valid_from is not null or row_number() over subject = 1
            or count(valid_from) over (partition by problems is null, {{ id }}, batch_id) > 0 as is_dated
        from hashed
        window subject as (partition by problems is null, {{ id }} order by row_id)
    ),

    dated as (
        select
            *,
            coalesce(valid_from, case when is_dated then {{ fincrime.start_of_time() }} else loaded_at end)
                as effective_from
        from placed
    ),

    {#- The current version is the newest dated row or the last undated one. A row that differs from
        either is accepted, which at worst extends a version that it repeats. #}
    compared as (
        select
            *,
            not lag(is_dated) over subject as follows_undated,
            right(max(case when is_dated then concat(
                cast({{ fincrime.microseconds('effective_from') }} + 2000000000000000000 as string),
                lpad(cast(row_id as string), 19, '0'),
                content_hash
            ) end) over earlier, 32) as newest_dated_hash,
            right(max(case when not is_dated then concat(lpad(cast(row_id as string), 19, '0'), content_hash) end)
                over earlier, 32) as last_undated_hash
        from dated
        window
            subject as (partition by problems is null, {{ id }} order by row_id),
            earlier as (
                partition by problems is null, {{ id }} order by row_id rows between unbounded preceding and 1 preceding
            )
    )

    select
        *,
        case
            when problems is not null then 'QUARANTINED'
            when not is_dated and content_hash = coalesce(last_undated_hash, newest_dated_hash)
                and (follows_undated or content_hash = newest_dated_hash) then 'DUPLICATE'
            when content_hash = lag(content_hash) over (
                partition by problems is null, {{ id }}, effective_from order by row_id
            ) then 'DUPLICATE'
            else 'ACCEPTED'
        end as outcome
    from compared
{% endmacro %}


{#-
    Turns staged rows into versions with keys and half-open periods. The last row loaded for a start
    corrects the others, and a row that changes nothing extends the version before it.
-#}
{% macro versions(feed, id, key, also=[]) %}
    with accepted as (
        select *, row_number() over (partition by {{ id }}, effective_from order by row_id desc) as recency
        from {{ ref('stg_' ~ feed) }}
        where outcome = 'ACCEPTED'
    ),

    corrected as (
        select *, lag(content_hash) over (partition by {{ id }} order by effective_from) as hash_before
        from accepted
        where recency = 1
    )

    select
        {{ fincrime.hash_key(
            "concat(" ~ id ~ ", '@', cast(" ~ fincrime.microseconds('effective_from') ~ " as string))"
        ) }} as {{ key }},
        {% for name in fincrime.feed_definition(feed).columns | list + also if name != 'valid_from' -%}
            {{ name }},
        {% endfor -%}
        effective_from as valid_from,
        {{ fincrime.next_start(id, 'effective_from') }} as valid_to,
        batch_id
    from corrected
    where content_hash is distinct from hash_before
{% endmacro %}


{#- A dimension: the versions, and a placeholder for each id that the fact uses outside all of them. -#}
{% macro with_placeholders(versions, id, key, roles, attributes) %}
    with unknown as (
        {% for role_id, role_key in roles.items() %}
            select {{ role_key }} as {{ key }}, {{ role_id }} as {{ id }}
            from {{ ref('fct_transactions') }}
            where {{ role_key }} < 0
            {{ 'union all' if not loop.last }}
        {% endfor %}
    ),

    members as (
        select {{ key }}, {{ id }}, valid_from, valid_to from {{ versions }}
        union all
        select
            placeholders.{{ key }},
            placeholders.{{ id }},
            {{ fincrime.start_of_time() }},
            coalesce(min(known.valid_from), {{ fincrime.end_of_time() }})
        from (select distinct * from unknown) as placeholders
        left join {{ versions }} as known on placeholders.{{ id }} = known.{{ id }}
        group by placeholders.{{ key }}, placeholders.{{ id }}
    )

    select
        members.{{ key }},
        members.{{ id }},
        {% for name in attributes -%} described.{{ name }}, {% endfor %}
        members.valid_from,
        members.valid_to,
        members.valid_to = {{ fincrime.end_of_time() }} as is_current,
        described.{{ key }} is null as is_placeholder
    from members
    left join {{ versions }} as described on members.{{ key }} = described.{{ key }}
{% endmacro %}
