{#- Pairs the rows that come back after a void with the rows that they were. docs/identity.md gives it in words. -#}

{% macro void_count(feed) %}
    {{ return(graph.get('void_counts', {}).get(feed, 0) if execute and graph.sources is defined else 0) }}
{% endmacro %}


{#- Each voided batch, with the batches of its feed that were loaded after the void. -#}
{% macro batches_after_voids(batches) %}
    select
        feed,
        voided_id,
        batch_id,
        batch_id = first_namesake_id as has_its_name,
        {#- Several voids in a row are answered by as many files. #}
        turn <= count(case when turn = 1 then 1 end) over (partition by feed, next_id) as is_next
    from (
        select
            *,
            row_number() over (partition by voided_id order by batch_id) as turn,
            min(batch_id) over (partition by voided_id) as next_id
        from (
            select
                voided.feed,
                voided.batch_id as voided_id,
                voids.batch_id as void_id,
                later.batch_id,
                min(case when later.file_name = voided.file_name then later.batch_id end)
                    over (partition by voided.batch_id) as first_namesake_id
            from {{ batches }} as voids
            inner join {{ batches }} as voided on voids.voids_batch_id = voided.batch_id
            inner join {{ batches }} as later on voided.feed = later.feed and voided.batch_id < later.batch_id
        ) as following_it
        where batch_id > void_id
    ) as numbered
{% endmacro %}


{#- The landed rows, voided or not, that share a key with a voided row. `incidental` columns are on no report. -#}
{% macro rows_near_voids(feed, incidental=[]) %}
    {%- set definition, content, facts = fincrime.feed_definition(feed), ['malformed'], ['malformed'] -%}
    {%- set supplied = fincrime.supplied_columns([]) if feed == 'transactions' else none -%}
    {%- for name, type in definition.columns.items() if supplied is none or name in supplied -%}
        {#- A spreadsheet that saves a file drops the zeros that end its amounts. -#}
        {%- set value = "case when " ~ name ~ " like '%.%' then trim(trailing '.' from trim(trailing '0' from " ~ name
            ~ ")) else " ~ name ~ " end" if type == 'amount' else name -%}
        {%- do content.append(value) -%}
        {%- if name not in incidental %}{% do facts.append(value) %}{% endif -%}
    {%- endfor -%}
    {%- set key = "concat_ws(chr(31), " ~ fincrime.feed_key(feed) ~ ")" -%}
    {%- set batches, landed = source('landing', 'batches'), source('landing', feed) -%}
    select
        landed.row_id,
        landed.batch_id,
        voids.void_id,
        {{ key }} as row_key,
        {{ 'status' if feed == 'transactions' else "''" }} as status,
        {{ fincrime.fingerprint(content) }} as content_hash,
        {{ fincrime.fingerprint(facts) if incidental else 'cast(null as string)' }} as facts_hash
    from {{ landed }} as landed
    left join (select voids_batch_id as voided_id, batch_id as void_id from {{ batches }}) as voids
        on landed.batch_id = voids.voided_id
    where {{ key }} in (
        select {{ key }} from {{ landed }} where batch_id in (select voids_batch_id from {{ batches }})
    )
{% endmacro %}


{#-
    The last CTEs and the select of a query that has defined these three:
      near_voids: as above.
      reloads: a `voided_id`, and the `reload_id` of the one batch that is its file again.
      stray_batches: the other batches whose rows may come back, and whether they `may_correct` one.
-#}
{% macro returned_rows(feed) %}
    reloaded_keys as (
        select distinct
            reloads.voided_id,
            reloads.reload_id,
            voided.row_key
        from reloads
        inner join near_voids as voided on reloads.voided_id = voided.batch_id
        inner join near_voids as again on reloads.reload_id = again.batch_id and voided.row_key = again.row_key
    ),

    {#- A void opens a place, and a later row may fill it. A reload's places are kept for it. #}
    events as (
        select
            voided.*,
            1 as step,
            coalesce(kept.reload_id, 0) as kept_for,
            coalesce(kept.reload_id, voided.void_id) as happened_at,
            true as may_correct
        from near_voids as voided
        left join reloaded_keys as kept on voided.batch_id = kept.voided_id and voided.row_key = kept.row_key
        where voided.void_id is not null
        union all
        select
            later.*,
            -1 as step,
            coalesce(kept.reload_id, 0) as kept_for,
            later.batch_id as happened_at,
            kept.reload_id is not null or stray_batches.may_correct as may_correct
        from near_voids as later
        left join (select distinct reload_id, row_key from reloaded_keys) as kept
            on later.batch_id = kept.reload_id and later.row_key = kept.row_key
        left join stray_batches on later.batch_id = stray_batches.batch_id
        where kept.reload_id is not null or stray_batches.batch_id is not null
    ),

    unchanged as ({{ fincrime.filled_places('events', 'kept_for, content_hash') }}),

    left_over as (
        select events.* from events
        left join unchanged as taken on events.step = 1 and events.row_id = taken.replaced_row_id
        left join unchanged as placed on events.step = -1 and events.row_id = placed.landed_row_id
        where events.may_correct and taken.landed_row_id is null and placed.landed_row_id is null
    ),

    {#- Outside a reload, a row with another status is news of the transaction, and no correction. #}
    corrected as (
        {{ fincrime.filled_places('left_over', 'kept_for, row_key, case when kept_for = 0 then status end') }}
    ),

    steps_0 as (
        select
            *,
            replaced_row_id as row_id,
            not is_corrected as is_same,
            {{ fincrime.batch_of('case when is_corrected then landed_row_id else replaced_row_id end') }}
                as content_batch_id,
            {{ fincrime.batch_of('case when has_same_facts then replaced_row_id else landed_row_id end') }}
                as facts_batch_id
        from (
            select *, false as is_corrected from unchanged
            union all
            select *, true as is_corrected from corrected
        ) as links
    )

    {#- A file can be voided and reloaded again and again. Each round follows twice as many reloads back. #}
    {%- set rounds = [1, 2, 4, 8, 16] | select('lt', fincrime.void_count(feed)) | list | length %}
    {%- for round in range(rounds) %},

    steps_{{ round + 1 }} as (
        select
            later.landed_row_id,
            later.replaced_row_id,
            later.is_corrected,
            coalesce(earlier.row_id, later.row_id) as row_id,
            later.is_same and coalesce(earlier.is_same, true) as is_same,
            later.has_same_facts and coalesce(earlier.has_same_facts, true) as has_same_facts,
            coalesce(case when later.is_same then earlier.content_batch_id end, later.content_batch_id)
                as content_batch_id,
            coalesce(case when later.has_same_facts then earlier.facts_batch_id end, later.facts_batch_id)
                as facts_batch_id
        from steps_{{ round }} as later
        left join steps_{{ round }} as earlier on later.row_id = earlier.landed_row_id
    )
    {%- endfor %}

    select landed_row_id, row_id, replaced_row_id, is_corrected, content_batch_id, facts_batch_id from steps_{{ rounds }}
{% endmacro %}


{#- Openings and arrivals pair like brackets, so that a row fills the place most lately opened. -#}
{% macro filled_places(events, alike) %}
    {%- set in_time = 'happened_at, step desc, -step * row_id' -%}
    select
        row_id as landed_row_id,
        row_id_before as replaced_row_id,
        coalesce(facts_hash = facts_hash_before, content_hash = content_hash_before) as has_same_facts
    from (
        select
            *,
            lag(step) over at_depth as step_before,
            lag(row_id) over at_depth as row_id_before,
            lag(content_hash) over at_depth as content_hash_before,
            lag(facts_hash) over at_depth as facts_hash_before
        from (
            select
                *,
                sum(step) over (partition by {{ alike }} order by {{ in_time }} rows unbounded preceding)
                - least(step, 0) as depth
            from {{ events }}
        ) as counted
        window at_depth as (partition by {{ alike }}, depth order by {{ in_time }})
    ) as paired
    where step = -1 and step_before = 1
{% endmacro %}


{#-
    The same for a feed other than transactions. Its next file may be the next day's snapshot, so only a file with
    the voided one's name can correct a row, and only the next file can bring one back.
-#}
{% macro returned_rows_of(feed) %}
    with near_voids as ({{ fincrime.rows_near_voids(feed) }}),

    later_batches as (
        select * from ({{ fincrime.batches_after_voids(source('landing', 'batches')) }}) as listed
        where feed = '{{ feed }}'
    ),

    reloads as (select voided_id, batch_id as reload_id from later_batches where has_its_name),

    stray_batches as (select distinct batch_id, false as may_correct from later_batches where is_next),

    {{ fincrime.returned_rows(feed) }}
{% endmacro %}
