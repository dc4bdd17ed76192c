with reports as (
    select * from {{ ref('int_reportable_transactions') }}
),

-- A day's grace, since a transaction with only a date may have come after its customer was recorded.
later as (
    select
        reports.row_id,
        concat('party ', people.party_id) as subject,
        parties.known_from
    from reports
    inner join {{ ref('int_report_people') }} as people
        on reports.transaction_id = people.transaction_id and reports.duty = people.duty
    inner join {{ ref('int_party_versions') }} as parties
        on people.party_id = parties.party_id and {{ in_force('parties', 'reports.transaction_at') }}
    where parties.known_from > reports.transaction_at + interval 1 day
    union all
    select
        reports.row_id,
        concat('account ', accounts.account_id) as subject,
        accounts.known_from
    from reports
    inner join {{ ref('int_account_versions') }} as accounts on reports.account_key = accounts.account_key
    where accounts.known_from > reports.transaction_at + interval 1 day
)

select
    reports.row_id,
    reports.transaction_id,
    reports.business_date,
    concat(
        'its report assumes later details of ', {{ joined('later.subject', ' and ') }}, ', known only from ',
        substr(cast(max(later.known_from) as string), 1, 10), ' UTC'
    ) as detail
from later
inner join reports on later.row_id = reports.row_id
group by reports.row_id, reports.transaction_id, reports.business_date
