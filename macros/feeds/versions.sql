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

    sound as (
        select row_id, batch_id, {{ id }}, valid_from, loaded_at, content_hash, cast(null as boolean) as was_dated
        from hashed
        where problems is null
        {% if not fincrime.restating_everything() %}
            {#- Of the earlier snapshots, only each subject's last row bears on a new one. #}
            union all
            select row_id, batch_id, {{ id }}, valid_from, loaded_at, content_hash, is_dated
            from {{ this }}
            where not {{ fincrime.appending() }} and (
                is_dated or effective_from in (select hashed.valid_from from hashed) or row_id in (
                    select max(undated.row_id) from {{ this }} as undated
                    where not undated.is_dated and not {{ fincrime.appending('undated.batch_id') }}
                    group by undated.{{ id }}
                )
            )
        {% endif %}
    ),

    placed as (
        select
            *,
            coalesce(
                was_dated,
                valid_from is not null or row_number() over (partition by {{ id }} order by row_id) = 1
                or count(valid_from) over (partition by {{ id }}, batch_id) > 0
            ) as is_dated
        from sound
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
                over earlier, 32) as last_undated_hash,
            content_hash = lag(content_hash) over (partition by {{ id }}, effective_from order by row_id) as is_repeat
        from dated
        window
            subject as (partition by {{ id }} order by row_id),
            earlier as (partition by {{ id }} order by row_id rows between unbounded preceding and 1 preceding)
    )

    select
        hashed.*,
        compared.is_dated,
        compared.effective_from,
        case
            when hashed.problems is not null then 'QUARANTINED'
            when compared.is_repeat then 'DUPLICATE'
            when not compared.is_dated
                and hashed.content_hash = coalesce(compared.last_undated_hash, compared.newest_dated_hash)
                and (compared.follows_undated or hashed.content_hash = compared.newest_dated_hash) then 'DUPLICATE'
            else 'ACCEPTED'
        end as outcome
    from hashed
    left join compared on hashed.row_id = compared.row_id
{% endmacro %}


{#-
    Turns staged rows into versions with keys and half-open periods. The last row loaded for a start
    corrects the others, and a row that changes nothing extends the version before it.
-#}
{% macro versions(feed, id, key, also=[]) %}
    with accepted as (
        select *, row_number() over (partition by {{ id }}, effective_from order by row_id desc) as recency
        from {{ fincrime.ref('stg_' ~ feed) }}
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
        content_batch_id as facts_batch_id
    from corrected
    where content_hash is distinct from hash_before
{% endmacro %}


{#- A dimension: the versions, and a placeholder for each id that the fact uses outside all of them. -#}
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
