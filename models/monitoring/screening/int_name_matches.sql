with listed as (
    select * from {{ ref('int_listed_names') }}
),

places as (
    select
        countries,
        {{ each_piece('countries', '[;,/]| and ') }} as place
    from (select distinct countries from listed) as written
),

countries as (
    select
        places.countries,
        {{ joined('codes.code', ' ') }} as codes,
        count(codes.code) = count(*) as are_all_known
    from places
    left join {{ ref('int_codes') }} as codes
        on codes.dimension = 'country' and codes.match_key = {{ match_key('places.place') }}
    group by places.countries
),

thresholds as (
    select
        valid_from,
        valid_to,
        min(value) as min_score
    from {{ ref('parameter_values') }}
    where rule_code = 'NAME_MATCH' and parameter = 'min_score'
    group by valid_from, valid_to
),

-- What either side does not state is evidence of nothing.
weighed as (
    select
        subjects.*,
        listed.list_name,
        listed.entry_id,
        listed.name as listed_name,
        listed.list_date,
        listed.is_weak,
        listed.is_primary,
        listed.entry_hash,
        scores.difference,
        -- People leave out their middle names, but a body with another word in its name is another body.
        scores.similarity - case when listed.is_weak then 24 else 0 end
        - case when coalesce(not listed.is_individual, scores.has_legal_form) then 7 * scores.extra_words else 0 end
            as similarity,
        case
            when
                subjects.birth_date is null
                or not {{ matches("coalesce(listed.birth_dates, '')", '.*(19|20)[0-9]{2}.*') }}
                then 0
            when contains(listed.birth_dates, cast(subjects.birth_date as string)) then 9
            when contains(listed.birth_dates, cast(year(subjects.birth_date) as string)) then 6
            when
                contains(listed.birth_dates, cast(year(subjects.birth_date) - 1 as string))
                or contains(listed.birth_dates, cast(year(subjects.birth_date) + 1 as string))
                then 0
            else -12
        end as birth_points,
        case
            when contains(countries.codes, subjects.country) or contains(countries.codes, subjects.citizenship_country)
                then 4
            when
                countries.are_all_known and subjects.named_party_id is not null
                and coalesce(subjects.country, subjects.citizenship_country) is not null
                then -3
            else 0
        end as country_points
    from {{ ref('int_screened_subjects') }} as subjects
    inner join {{ ref('int_name_scores') }} as scores on subjects.name_key = scores.name_key
    inner join listed on scores.listed_key = listed.name_key
    left join countries on listed.countries = countries.countries
),

scored as (
    select
        *,
        cast(least(floor(similarity * 0.9) + birth_points + country_points, 100) as int) as score
    from weighed
),

ranked as (
    select
        scored.*,
        row_number() over (
            partition by scored.party_id, scored.transaction_id, scored.name, scored.list_name, scored.entry_id
            order by
                scored.score desc, scored.is_primary desc, scored.listed_name asc, scored.named_party_id asc nulls first
        ) as precedence
    from scored
    inner join thresholds on {{ in_force('thresholds', 'scored.screened_on') }}
    where scored.score >= thresholds.min_score
)

-- The id covers what was compared, so a decision holds until either side changes.
select
    concat('AL-', upper(substr({{ fingerprint([
        'named_party_id', match_key('name'), 'birth_date', 'case when named_party_id is not null then country end',
        'citizenship_country', 'list_name', 'entry_id', 'entry_hash',
    ]) }}, 1, 16))) as alert_id,
    party_id,
    named_party_id,
    transaction_id,
    account_id,
    reporting_amount,
    case when party_id is null then screened_on else list_date end as match_date,
    name as screened_name,
    list_name,
    entry_id,
    listed_name,
    score,
    concat(
        '"', name, '" matches "', listed_name, '", ', case when is_weak then 'a weak alias of ' else '' end, 'entry ',
        entry_id, ' of ', list_name, ', ', difference, '.',
        case
            when birth_points = 9 then ' The birth date agrees.'
            when birth_points > 0 then ' The birth year agrees.'
            when birth_points < 0 then ' The birth date differs.'
            else ''
        end,
        case
            when country_points > 0 then ' A country agrees.' when
                country_points < 0
                then ' The country differs.'
            else ''
        end
    ) as reason
from ranked
where precedence = 1
