{{ config(materialized='restated', meta={'restate_by': 'batch_id'}) }}

with names as (
    select
        *,
        cast(least(length(latin) - length(replace(latin, ' ', '')) + 1, 40) as int) as word_count
    from {{ ref('int_latin_names') }}
    where {{ restating_batch() }} and latin <> ''
),

words as (
    select
        *,
        split_part(latin, ' ', place) as word,
        split_part(latin, ' ', place + 1) as second_word,
        split_part(latin, ' ', place + 2) as third_word
    from (
        select
            *,
            {{ each_number('word_count') }} as place
        from names
    ) as places
),

-- A token is a word, or neighbours run together, since Abdul Rahman is also Abdulrahman and L.L.C. is LLC.
tokens as (
    select
        words.is_listed,
        words.name_key,
        words.place as first_place,
        words.place + spans.span - 1 as last_place,
        case spans.span
            when 1 then words.word
            when 2 then concat(words.word, words.second_word)
            else concat(words.word, words.second_word, words.third_word)
        end as token,
        words.batch_id
    from words
    inner join (values (1), (2), (3)) as spans (span) on words.place + spans.span - 1 <= words.word_count
)

select
    tokens.is_listed,
    tokens.name_key,
    tokens.first_place,
    tokens.last_place,
    tokens.token,
    case
        when tokens.first_place < tokens.last_place then 'RUN'
        when length(tokens.token) = 1 and tokens.token > '9' then 'INITIAL'
        else coalesce(known.kind, 'WORD')
    end as kind,
    tokens.batch_id
from tokens
left join {{ ref('name_words') }} as known on tokens.token = known.word
