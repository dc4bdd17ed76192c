{#-
    Stages a feed of versions, and gives each row its `effective_from`. With no date of its own or of its snapshot, a
    row has always applied if it is its subject's first, or opens a history that its file goes on to date.
    Any other starts when it was loaded. An undated row is a duplicate if it only repeats the current version.
-#}
{% macro staged_versions(feed, id) %}
    with typed as ({{ fincrime.typed_live_rows(feed) }}),

    hashed as (
        select
            typed.*,
            {{ fincrime.content_hash(feed, except=['valid_from', 'changed_at']) }} as content_hash,
            {{ fincrime.to_utc('files.snapshot_date', 'typed.local_zone') }} as snapshot_at,
            {#- A delete may come with the row as it last stood, whose date is that of its last change. #}
            case
                when typed.is_deleted then coalesce(greatest(typed.valid_from, typed.changed_at), typed.loaded_at)
                else coalesce(typed.valid_from, typed.changed_at)
            end as dated_at
        from typed
        inner join {{ source('landing', 'batches') }} as files on typed.batch_id = files.batch_id
    ),

    sound as (
        select
            row_id, batch_id, {{ id }}, dated_at, snapshot_at, is_deleted, loaded_at, content_hash,
            cast(null as boolean) as was_dated
        from hashed
        where problems is null
        {% if not fincrime.restating_everything() %}
            {#- Of the earlier snapshots, only each subject's last row bears on a new one. #}
            union all
            select row_id, batch_id, {{ id }}, dated_at, snapshot_at, is_deleted, loaded_at, content_hash, is_dated
            from {{ this }}
            where not {{ fincrime.appending() }} and (
                is_dated or effective_from in (select coalesce(hashed.dated_at, hashed.snapshot_at) from hashed)
                or row_id in (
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
                dated_at is not null or row_number() over (partition by {{ id }} order by row_id) = 1
                or count(case when is_deleted is null then dated_at end) over (partition by {{ id }}, batch_id) > 0
            ) as is_dated
        from sound
    ),

    dated as (
        select
            *,
            coalesce(dated_at, snapshot_at, case when is_dated then {{ fincrime.start_of_time() }} else loaded_at end)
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
