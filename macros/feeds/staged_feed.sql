{#- A feed's live rows, typed in the institution's time zone. -#}
{% macro typed_live_rows(feed) %}
    {{ fincrime.typed_feed(feed, '(
        select live.*, settings.time_zone as local_zone
        from (' ~ fincrime.live_rows(feed) ~ ') as live
        cross join ' ~ fincrime.ref('int_settings') ~ ' as settings
        where ' ~ fincrime.appending('live.batch_id') ~ '
    )') }}
{% endmacro %}


{#-
    Adds to typed `rows` their `outcome`: ACCEPTED, DUPLICATE or QUARANTINED. A record is a duplicate of any
    accepted row like it. A setting or reference row is compared with the current one only, so it can change
    and change back.
-#}
{% macro judged_rows(feed, rows) %}
    {%- set is_changeable = fincrime.feed_definition(feed).kind in ('configuration', 'reference') -%}
    {%- set peers = fincrime.feed_key(feed) if is_changeable else 'content_hash' -%}
    select
        *,
        case
            when problems is not null then 'QUARANTINED'
            when content_hash = lag(content_hash) over (partition by problems is null, {{ peers }} order by row_id)
                then 'DUPLICATE'
            else 'ACCEPTED'
        end as outcome
    from (select *, {{ fincrime.content_hash(feed) }} as content_hash from {{ rows }}) as hashed
{% endmacro %}


{#- The same, with `is_latest` for the accepted row that now stands for its key. -#}
{% macro with_outcome(feed, rows) %}
    select
        *,
        outcome = 'ACCEPTED' and row_id = max(case when outcome = 'ACCEPTED' then row_id end) over (
            partition by {{ fincrime.feed_key(feed) }}
        ) as is_latest
    from ({{ fincrime.judged_rows(feed, rows) }}) as judged
{% endmacro %}


{% macro feed_key(feed) -%}
    {{ return((fincrime.feed_definition(feed).key or ['1']) | join(', ')) }}
{%- endmacro %}


{% macro staged_feed(feed) %}
    with typed as ({{ fincrime.typed_live_rows(feed) }})

    {{ fincrime.with_outcome(feed, 'typed') }}
{% endmacro %}


{#-
    For a feed that may come whole each day, in an `append_only` model. Its new rows are judged beside the
    accepted rows that share their `match` column. It has no `is_latest`, which a later batch would outdate.
-#}
{% macro appended_feed(feed, match, also=[]) %}
    {%- set columns = (['row_id', 'batch_id', 'source_row', 'content_batch_id', 'problems'] + also
        + fincrime.feed_definition(feed).columns | list) | join(', ') %}
    with typed as ({{ fincrime.typed_live_rows(feed) }}),

    compared as (
        select {{ columns }} from typed
        {% if not fincrime.restating_everything() %}
            union all
            select {{ columns }} from {{ this }}
            where
                outcome = 'ACCEPTED' and not {{ fincrime.appending() }}
                and {{ match }} in (select typed.{{ match }} from typed)
        {% endif %}
    )

    {{ fincrime.judged_rows(feed, 'compared') }}
{% endmacro %}


{#- For the three feeds that typing itself depends on. The loader has already checked their rows. -#}
{% macro staged_foundation(feed) %}
    with typed as (
        select
            row_id, batch_id, source_row, cast(null as string) as problems
            {%- for name, type in fincrime.feed_definition(feed).columns.items() %},
                {{ fincrime.typed_value(name, type, 'null') }} as {{ name }}
            {%- endfor %}
        from ({{ fincrime.live_rows(feed) }}) as live
    )

    {{ fincrime.with_outcome(feed, 'typed') }}
{% endmacro %}
