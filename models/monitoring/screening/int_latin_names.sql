{{ config(materialized='restated', meta={'restate_by': 'batch_id'}) }}

-- A name belongs to the first batch that gave it, so a new day screens only its new names.
with stated as (
    select
        legal_name as name,
        batch_id
    from {{ ref('stg_parties') }}
    union all
    select
        payer_name as name,
        batch_id
    from {{ ref('stg_transactions') }}
    union all
    select
        payee_name as name,
        batch_id
    from {{ ref('stg_transactions') }}
),

listed as (
    select * from {{ ref('int_listed_names') }}
),

firsts as (
    select
        false as is_listed,
        name,
        min(batch_id) as batch_id
    from stated
    where name is not null and exists (select 1 from listed)
    group by name
    union all
    select
        true as is_listed,
        name,
        min(batch_id) as batch_id
    from listed
    group by name
),

names as (
    select
        *,
        {{ hash_key('name') }} as name_key
    from firsts
    where {{ restating_batch() }}
),

alphabet as (
    select
        substr(characters, place, 1) as letter,
        coalesce(replace(latin, '_', ' '), '') as latin
    from (
        select
            *,
            {{ each_number('length(characters)') }} as place
        from {{ ref('transliterations') }}
    ) as places
),

letters as (
    select
        name_key,
        place,
        substr(name, place, 1) as letter,
        {{ code_point('substr(name, place, 1)') }} as code_point
    from (
        select
            *,
            {{ each_number('least(length(name), 999)') }} as place
        from names
        where not {{ matches('name', '[ -~]*') }}
    ) as places
),

-- A letter of a script that the table lacks is kept as its number, so that it still matches itself.
spelt as (
    select
        letters.name_key,
        concat('{', lpad(cast(letters.place as string), 3, '0'), '}', case
            when letters.code_point < 128 then letters.letter
            when letters.code_point between 44032 and 55203 then {{ hangul('(letters.code_point - 44032)') }}
            when alphabet.letter is not null then alphabet.latin
            when {{ matches('letters.letter', '\\p{L}') }} then cast(letters.code_point as string)
            else ' '
        end) as piece
    from letters
    left join alphabet on letters.letter = alphabet.letter
),

transliterated as (
    select
        name_key,
        {{ replace_all(joined('piece', ''), '[{][0-9]{3}[}]', '') }} as name
    from spelt
    group by name_key
)

select
    names.is_listed,
    names.name_key,
    trim({{ replace_all(
        replace_all('lower(coalesce(transliterated.name, names.name))', "['`]", ''), '[^a-z0-9]+', ' '
    ) }}) as latin,
    names.batch_id
from names
left join transliterated on names.name_key = transliterated.name_key
