{{ config(materialized='restated', meta={'restate_by': 'batch_id'}) }}

-- One of two matching names has all of its words in the other, so its rarest word is enough to find the pair.
with ours as (
    select * from {{ ref('int_name_tokens') }}
    where not is_listed and {{ restating_batch() }}
),

listed as (
    select
        *,
        count(*) over (partition by token) as name_count
    from {{ ref('int_name_tokens') }}
    where is_listed
),

-- Each token of ours, with each listed name that it could be part of.
postings as (
    select
        pairs.token,
        pairs.is_run,
        ranked.name_key as listed_key,
        bool_or(ranked.is_rarest or pairs.is_run <> pairs.is_listed_run) as is_telling,
        bool_or(pairs.is_run or pairs.is_listed_run) as is_two_words
    from {{ ref('int_token_pairs') }} as pairs
    inner join (
        select
            *,
            1 = row_number() over (
                partition by name_key order by kind = 'WORD' desc, kind = 'RUN' asc, name_count asc, token asc
            ) as is_rarest
        from listed
    ) as ranked on pairs.listed_token = ranked.token and pairs.is_listed_run = (ranked.kind = 'RUN')
    group by pairs.token, pairs.is_run, ranked.name_key
),

frequencies as (
    select
        token,
        count(*) as name_count
    from postings
    where not is_run
    group by token
),

rarest as (
    select
        ours.name_key,
        ours.batch_id,
        min_by(ours.token, concat(lpad(cast(coalesce(frequencies.name_count, 0) as string), 9, '0'), ours.token))
            as token
    from ours
    left join frequencies on ours.token = frequencies.token
    where ours.kind = 'WORD'
    group by ours.name_key, ours.batch_id
),

found as (
    select
        rarest.name_key,
        postings.listed_key,
        rarest.batch_id
    from rarest
    inner join postings on rarest.token = postings.token and not postings.is_run
    union distinct
    select
        ours.name_key,
        postings.listed_key,
        ours.batch_id
    from ours
    inner join postings on ours.token = postings.token and (ours.kind = 'RUN') = postings.is_run
    where postings.is_telling
),

shapes as (
    select
        is_listed,
        name_key,
        bool_or(kind = 'INITIAL') as has_initial,
        count(case when kind = 'WORD' then 1 end) < 2 as is_one_word
    from {{ ref('int_name_tokens') }}
    where is_listed or {{ restating_batch() }}
    group by is_listed, name_key
),

-- An outer join keeps the planner from pairing every word with every listed name first.
shared as (
    select
        found.*,
        count(case when ours.kind = 'WORD' then postings.token end) > 1 or bool_or(postings.is_two_words)
            as has_two_words
    from found
    inner join ours on found.name_key = ours.name_key
    left join postings
        on
            ours.token = postings.token and (ours.kind = 'RUN') = postings.is_run
            and found.listed_key = postings.listed_key
    group by all
)

-- One word in common is not worth scoring, unless an initial may be the second, or neither name has a second.
select
    shared.name_key,
    shared.listed_key,
    shared.batch_id
from shared
inner join shapes as own on shared.name_key = own.name_key and not own.is_listed
inner join shapes as other on shared.listed_key = other.name_key and other.is_listed
where shared.has_two_words or own.has_initial or other.has_initial or (own.is_one_word and other.is_one_word)
