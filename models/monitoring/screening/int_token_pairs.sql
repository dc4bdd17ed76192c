{{ config(materialized='restated', meta={'restate_by': 'batch_id'}) }}

with firsts as (
    select
        is_listed,
        token,
        kind = 'RUN' as is_run,
        min(batch_id) as batch_id
    from {{ ref('int_name_tokens') }}
    where kind <> 'INITIAL'
    group by all
),

-- Customers' runs of words are too many to respell, so they match only to the letter.
respelt as (
    select
        *,
        {{ folded('token') }} as spelling
    from firsts
    where (is_listed or {{ restating_batch() }}) and (is_listed or not is_run)
),

tokens as (
    select
        *,
        {{ undoubled('spelling') }} as fold
    from respelt
),

-- Two words that are an edit or two apart are the same once each has lost a letter or two.
shortened as (
    select
        *,
        {{ without_letter('form', 'place') }} as less_one
    from (
        select
            *,
            {{ each_number('length(form) + 1') }} as place
        from (
            select
                tokens.*,
                forms.is_folded,
                case when forms.is_folded then tokens.fold else tokens.token end as form
            from tokens
            cross join (values (true), (false)) as forms (is_folded)
            where length(tokens.token) <= 30 and (forms.is_folded or tokens.token <> tokens.fold)
        ) as spellings
    ) as places
),

keys as (
    select
        is_listed,
        token,
        is_run,
        less_one as search_key,
        true as is_near
    from shortened
    union all
    select
        is_listed,
        token,
        is_run,
        {{ without_letter('less_one', 'second_place') }} as search_key,
        false as is_near
    from (
        select
            *,
            place - 1 + further as second_place
        from (
            select
                *,
                {{ each_number('length(form) - place') }} as further
            from shortened
            where is_folded and not is_run and length(form) >= 7 and place < length(form)
        ) as steps
    ) as places
    union all
    -- Arabic is written without its vowels, and is romanised with any.
    select
        is_listed,
        token,
        is_run,
        '#' || {{ replace_all('fold', '[aeiou]', '') }} as search_key,
        false as is_near
    from tokens
    where length({{ replace_all('fold', '[aeiou]', '') }}) >= 3
),

candidates as (
    select
        ours.token,
        listed.token as listed_token,
        listed.is_run as is_listed_run,
        bool_or(ours.is_near and listed.is_near) as is_near,
        bool_or(ours.search_key like '#%') as has_same_consonants
    from keys as ours
    inner join keys as listed on ours.search_key = listed.search_key
    where not ours.is_listed and listed.is_listed
    group by ours.token, listed.token, listed.is_run
),

measured as (
    select
        candidates.*,
        ours.batch_id,
        greatest(length(candidates.token), length(candidates.listed_token)) as letters,
        -- Two neighbours that have changed places are one slip, and not two.
        least(
            levenshtein(candidates.token, candidates.listed_token), levenshtein(ours.fold, listed.fold),
            case when candidates.is_near and length(candidates.token) = length(candidates.listed_token) then 1.3 end
        ) as edits,
        translate(ours.fold, 'oez', 'uis') = translate(listed.fold, 'oez', 'uis') as sounds_the_same
    from candidates
    inner join tokens as ours on candidates.token = ours.token and not ours.is_listed
    inner join tokens as listed
        on candidates.listed_token = listed.token and candidates.is_listed_run = listed.is_run and listed.is_listed
),

-- What a difference costs, in hundredths. A slip matters less in a longer word.
costed as (
    select
        *,
        case
            when token = listed_token then 0
            when {{ matches('listed_token', '[0-9]+') }} then null
            when edits = 0 then 5
            when sounds_the_same and not is_listed_run then 12
            when is_listed_run then case when edits < 2 and letters >= 9 then 18 end
            when edits < 2 and letters >= 7 then 14
            when edits < 2 and letters >= 5 then 22
            when has_same_consonants and letters >= 8 then 22
            when edits = 2 and letters >= 9 then 28
            when edits < 2 and letters >= 3 then 32
            when has_same_consonants then 34
            when edits = 2 and letters >= 7 then 42
        end as cost
    from measured
)

select
    token,
    false as is_run,
    listed_token,
    is_listed_run,
    cost,
    batch_id
from costed
where cost is not null

union all

select
    ours.token,
    true as is_run,
    listed.token as listed_token,
    listed.is_run as is_listed_run,
    0 as cost,
    ours.batch_id
from firsts as ours
inner join firsts as listed on ours.token = listed.token
where not ours.is_listed and ours.is_run and listed.is_listed and {{ restating_batch('ours.batch_id') }}
