{#- A feed's live rows, typed in the institution's time zone. -#}
{% macro typed_live_rows(feed) %}
    {{ fincrime.typed_feed(feed, '(
        select live.*, settings.time_zone as local_zone
        from (' ~ fincrime.live_rows(feed) ~ ') as live
        cross join ' ~ ref('int_settings') ~ ' as settings
        where ' ~ fincrime.appending('live.batch_id') ~ '
    )') }}
{% endmacro %}


{#-
    Adds to typed `rows` their `outcome` (ACCEPTED, DUPLICATE or QUARANTINED), and `is_latest` for the
    accepted row that now stands for its key. A record is a duplicate of any accepted row like it. A
    setting or reference row is compared with the current one only, so it can change and change back.
-#}
{% macro with_outcome(feed, rows) %}
    {%- set definition = fincrime.feed_definition(feed) -%}
    {%- set key = (definition.key or ['1']) | join(', ') -%}
    {%- set peers = key if definition.kind in ('configuration', 'reference') else 'content_hash' -%}
    select
        *,
        outcome = 'ACCEPTED'
        and row_id = max(case when outcome = 'ACCEPTED' then row_id end) over (partition by {{ key }}) as is_latest
    from (
        select
            *,
            case
                when problems is not null then 'QUARANTINED'
                when content_hash = lag(content_hash) over (partition by problems is null, {{ peers }} order by row_id)
                    then 'DUPLICATE'
                else 'ACCEPTED'
            end as outcome
        from (select *, {{ fincrime.content_hash(feed) }} as content_hash from {{ rows }}) as hashed
    ) as judged
{% endmacro %}


{% macro staged_feed(feed) %}
    with typed as ({{ fincrime.typed_live_rows(feed) }})

    {{ fincrime.with_outcome(feed, 'typed') }}
{% endmacro %}


{#-
    For a feed that may come whole each day, in an `append_only` model. Its new rows are judged beside the
    accepted rows that share their `match` column. It has no `is_latest`, which a later batch would outdate.
-#}
{% macro appended_feed(feed, match) %}
    {%- set columns = (['row_id', 'batch_id', 'source_row', 'problems'] + fincrime.feed_definition(feed).columns | list)
        | join(', ') %}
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

    select {{ columns }}, content_hash, outcome from ({{ fincrime.with_outcome(feed, 'compared') }}) as staged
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
