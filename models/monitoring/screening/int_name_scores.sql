{{ config(materialized='restated', meta={'restate_by': 'batch_id'}) }}

with candidates as (
    select * from {{ ref('int_name_candidates') }}
    where {{ restating_batch() }}
),

ours as (
    select * from {{ ref('int_name_tokens') }}
    where not is_listed and {{ restating_batch() }}
),

listed as (
    select * from {{ ref('int_name_tokens') }}
    where is_listed
),

found as (
    select
        candidates.name_key,
        candidates.listed_key,
        ours.first_place,
        ours.last_place,
        listed.first_place as listed_first_place,
        listed.last_place as listed_last_place,
        pairs.cost
    from candidates
    inner join ours on candidates.name_key = ours.name_key
    inner join {{ ref('int_token_pairs') }} as pairs on ours.token = pairs.token and (ours.kind = 'RUN') = pairs.is_run
    inner join listed
        on
            candidates.listed_key = listed.name_key and pairs.listed_token = listed.token
            and pairs.is_listed_run = (listed.kind = 'RUN')
),

-- Each word takes only its best match, so that Ali cannot answer for both Ali and Wali.
best as (
    select * from (
        select
            *,
            min(cost) over (partition by name_key, listed_key, first_place, last_place) as own_best,
            min(cost) over (partition by name_key, listed_key, listed_first_place, listed_last_place) as listed_best
        from found
    ) as compared
    where cost = own_best and cost = listed_best
),

both_sides as (
    select
        candidates.*,
        false as is_listed,
        ours.first_place as place,
        ours.token,
        ours.kind
    from candidates
    inner join ours on candidates.name_key = ours.name_key and ours.kind <> 'RUN'
    union all
    select
        candidates.*,
        true as is_listed,
        listed.first_place as place,
        listed.token,
        listed.kind
    from candidates
    inner join listed on candidates.listed_key = listed.name_key and listed.kind <> 'RUN'
),

words as (
    select
        both_sides.*,
        min(best.cost) as cost
    from both_sides
    left join best
        on
            both_sides.name_key = best.name_key and both_sides.listed_key = best.listed_key
            and both_sides.place
            between case when both_sides.is_listed then best.listed_first_place else best.first_place end
            and case when both_sides.is_listed then best.listed_last_place else best.last_place end
    group by all
),

-- An initial stands for a word of the other name that nothing else has matched.
initials as (
    select
        name_key,
        listed_key,
        count(case when not is_listed and kind = 'WORD' then 1 end) as own_words,
        count(case when is_listed and kind = 'WORD' then 1 end) as listed_words,
        count(case when not is_listed and kind = 'INITIAL' then 1 end) as own_letters,
        count(case when is_listed and kind = 'INITIAL' then 1 end) as listed_letters
    from words
    where cost is null and kind in ('WORD', 'INITIAL')
    group by name_key, listed_key, substr(token, 1, 1)
),

left_over as (
    select
        name_key,
        listed_key,
        sum(least(own_letters, listed_words) + least(listed_letters, own_words)) as initial_count,
        sum(greatest(own_words - listed_letters, 0)) as own_extra,
        sum(greatest(listed_words - own_letters, 0)) as listed_extra,
        sum(greatest(own_letters - listed_words - listed_letters, 0)) as own_letters,
        sum(greatest(listed_letters - own_words - own_letters, 0)) as listed_letters
    from initials
    group by name_key, listed_key
),

matched as (
    select
        name_key,
        listed_key,
        batch_id,
        count(distinct case when is_listed and cost is not null and kind = 'WORD' then token end) as word_count,
        count(case when not is_listed and cost is not null and kind = 'WORD' then 1 end) as own_word_count,
        count(case when is_listed and cost is not null and kind <> 'WORD' then 1 end) as small_word_count,
        count(case when cost is null and kind = 'PARTICLE' then 1 end) as particles_left,
        count(case when cost is null and kind in ('TITLE', 'LEGAL_FORM') then 1 end) as forms_left,
        bool_or(kind = 'LEGAL_FORM') as has_legal_form,
        sum(case when is_listed and cost is not null then length(token) else 0 end) as letters,
        count(case when is_listed and cost > 5 then 1 end) as slip_count,
        greatest(sum(case when is_listed then cost end), sum(case when not is_listed then cost end)) as cost
    from words
    group by name_key, listed_key, batch_id
),

compared as (
    select
        matched.*,
        coalesce(left_over.initial_count, 0) as initial_count,
        coalesce(left_over.own_extra, 0) as own_extra,
        coalesce(left_over.listed_extra, 0) as listed_extra,
        coalesce(left_over.own_letters, 0) as own_letters,
        coalesce(left_over.listed_letters, 0) as listed_letters,
        greatest(matched.word_count, matched.own_word_count) < 2 as is_one_word
    from matched
    left join left_over on matched.name_key = left_over.name_key and matched.listed_key = left_over.listed_key
),

-- Two names that each have a word of their own are two people.
scored as (
    select
        *,
        100 - cast(cost * 6 as double) / (least(letters, 22) + 2) - 4 * greatest(slip_count - 1, 0)
        - 7 * least(initial_count, 2) - 8 * own_extra - least(5 * listed_extra, 14)
        - least(own_letters + listed_letters + particles_left + forms_left, 2)
        - case
            when own_extra + own_letters > 0 and listed_extra + listed_letters > 0
                then case when own_extra + listed_extra = 0 and has_legal_form then 0 else 30 end
            else 0
        end
        - case
            when not is_one_word then 0
            when own_extra + listed_extra > 0 and initial_count = 0 then 45
            when word_count = 0 and particles_left + forms_left > 0 then 45
            when initial_count > 0 then case when cost > 5 or letters < 4 then 12 else 3 end
            when particles_left > 0 then 22
            when cost > 0 and small_word_count = 0 then greatest(22 - cast(cost * 6 as double) / (letters + 2), 0)
            else 0
        end as similarity
    from compared
),

identical as (
    select
        own.name_key,
        other.name_key as listed_key,
        own.batch_id
    from {{ ref('int_latin_names') }} as own
    inner join {{ ref('int_latin_names') }} as other
        on
            coalesce(nullif(own.latin, ''), cast(own.name_key as string))
            = coalesce(nullif(other.latin, ''), cast(other.name_key as string))
    where not own.is_listed and other.is_listed and {{ restating_batch('own.batch_id') }}
)

select
    name_key,
    listed_key,
    {{ points('similarity') }} as similarity,
    cast(own_extra + listed_extra as int) as extra_words,
    has_legal_form,
    coalesce(nullif(concat_ws(
        ', ',
        case when cost > 0 then 'spelt differently' end,
        case when initial_count > 0 then 'with an initial for a name' end,
        case when own_extra > 0 then 'with more words than are listed' end,
        case when listed_extra > 0 then 'without all of the listed words' end,
        case when is_one_word and initial_count = 0 then 'in one word only' end
    ), ''), 'apart from order, spacing, titles or legal form') as difference,
    batch_id
from scored
where
    similarity >= 50 and not exists (
        select 1 from identical
        where identical.name_key = scored.name_key and identical.listed_key = scored.listed_key
    )

union all

select
    name_key,
    listed_key,
    100 as similarity,
    0 as extra_words,
    false as has_legal_form,
    'word for word' as difference,
    batch_id
from identical
