{#- How a person's words are tied to the rows that they could see. -#}

{#- The row_id at a place such as "batch 5 row 3", which may go on to name a kind of report. -#}
{% macro row_at(subject) -%}
    case when {{ fincrime.matches(subject, 'batch [0-9]{1,6} row [0-9]{1,9}(:WIRE|:CASH)?') }} then
        {{ fincrime.row_id_at(
            "cast(split_part(" ~ subject ~ ", ' ', 2) as bigint)",
            "cast(split_part(split_part(" ~ subject ~ ", ' ', 4), ':', 1) as bigint)"
        ) }}
    end
{%- endmacro %}


{% macro place_of(row_id) -%}
    {{ fincrime.row_name(fincrime.batch_of(row_id), fincrime.source_row_of(row_id)) }}
{%- endmacro %}


{#-
    The accepted rows of a casework feed. A transaction row that was reloaded has had several places, and
    `transaction_subject_id` turns any of them into the one that it goes by.
-#}
{% macro casework(feed) %}
    select
        stated.*,
        coalesce(
            {{ fincrime.place_of('places.naming_row_id') }} || case
                when places.naming_row_id is null then null
                when instr(stated.subject_id, ':') = 0 then ''
                else substr(stated.subject_id, instr(stated.subject_id, ':'))
            end,
            stated.subject_id
        ) as transaction_subject_id,
        coalesce(places.row_id, {{ fincrime.row_at('stated.subject_id') }}) as transaction_row_id,
        {#- Its maker saw what was loaded before it first was. #}
        {{ fincrime.batch_of('stated.row_id') }} as made_batch_id,
        batches.release,
        batches.passed_over_count is null as is_from_first_release
    from {{ fincrime.ref('stg_' ~ feed) }} as stated
    inner join {{ source('landing', 'batches') }} as batches on {{ fincrime.batch_of('stated.row_id') }} = batches.batch_id
    left join (
        select landed_row_id as place, row_id, naming_row_id from {{ fincrime.ref('int_returned_rows') }}
        union distinct
        select row_id as place, row_id, naming_row_id from {{ fincrime.ref('int_returned_rows') }}
    ) as places on {{ fincrime.row_at('stated.subject_id') }} = places.place
    where stated.outcome = 'ACCEPTED'
{% endmacro %}


{#-
    The review that speaks for each of `rows`, which has feed, row_id, batch_id, source_row, record_id and
    content_batch_id. A review names a row by its place, or else by its id, and covers only content loaded before it.
-#}
{% macro reviews_of(rows) %}
    select * from (
        select
            reviewed.row_id,
            reviewed.record_id,
            reviews.last_row_id as review_row_id,
            reviews.made_batch_id,
            reviews.reviewed_by,
            reviews.not_reportable,
            reviews.names_feed,
            reviews.covers_shared_ids,
            reviewed.names_row,
            max(case when reviews.accepted_batch_id > reviewed.content_batch_id then reviews.accepted_batch_id end)
                over (partition by reviewed.row_id) as accepted_batch_id,
            row_number() over (
                partition by reviewed.row_id order by reviewed.names_row desc, reviews.last_row_id desc
            ) as precedence
        from (
            select named.*, false as names_row, reviews.subject_id
            from {{ rows }} as named
            inner join {{ fincrime.ref('int_reviews') }} as reviews
                on named.feed = reviews.feed and named.record_id = reviews.subject_id
            {% for place in [
                'named.row_id - named.row_id % 1000', fincrime.row_id_at('named.batch_id', 'named.source_row')
            ] %}
                union all
                select named.*, true as names_row, reviews.subject_id
                from {{ rows }} as named
                inner join {{ fincrime.ref('int_reviews') }} as reviews
                    on named.feed = reviews.feed and {{ place }} = reviews.named_row_id
            {% endfor %}
        ) as reviewed
        inner join {{ fincrime.ref('int_reviews') }} as reviews
            on reviewed.feed = reviews.feed and reviewed.subject_id = reviews.subject_id
        where reviewed.content_batch_id < reviews.made_batch_id
    ) as ranked
    where precedence = 1
{% endmacro %}
