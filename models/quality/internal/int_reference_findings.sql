with people as (
    select
        party_id,
        legal_name,
        birth_date,
        stated_from,
        lag(legal_name) over in_time as name_before,
        lag(birth_date) over in_time as birth_date_before
    from {{ ref('int_party_versions') }}
    window in_time as (partition by party_id order by valid_from)
),

-- People change their names, and birth dates get corrected. Both at once is more likely an id that was used again.
strangers as (
    select * from people
    where birth_date <> birth_date_before and {{ match_key('legal_name') }} <> {{ match_key('name_before') }}
),

found as (
    select
        feed,
        row_id,
        batch_id,
        source_row,
        content_batch_id,
        record_id,
        'rows_conflict' as rule_code,
        concat(
            'row ', cast(first_row as string), ' of its file says otherwise for the same key and time; this one stands'
        ) as detail
    from {{ ref('int_conflicting_rows') }}
    where is_last

    union all

    select
        'parties' as feed,
        stated.row_id,
        stated.batch_id,
        stated.source_row,
        stated.content_batch_id,
        stated.party_id as record_id,
        'another_person' as rule_code,
        'its name and birth date both differ from the version before, so its id may have been used again' as detail
    from {{ ref('stg_parties') }} as stated
    inner join strangers on stated.party_id = strangers.party_id and stated.effective_from = strangers.stated_from
    where
        stated.outcome = 'ACCEPTED'
        and (stated.legal_name = strangers.legal_name or stated.birth_date = strangers.birth_date)
),

reviewed as (
    {{ reviews_of('found') }}
)

select
    found.feed,
    found.batch_id,
    found.source_row,
    found.record_id,
    found.rule_code,
    found.detail,
    reviewed.row_id is not null as is_reviewed
from found
left join reviewed on found.row_id = reviewed.row_id
