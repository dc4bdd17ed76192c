with filings as (
    select
        *,
        {{ replace_all('subject_id', ':(WIRE|CASH)$', '') }} as transaction_name
    from {{ ref('int_filings') }}
    where report_type <> 'SMR'
),

manifests as (
    select * from {{ source('landing', 'batches') }}
),

voids as (
    select
        voided.feed,
        voided.batch_id,
        records.batch_id as void_id
    from manifests as records
    inner join manifests as voided on records.voids_batch_id = voided.batch_id
),

-- The rows that a void took away after they had been reported on, and that have not come back.
voided as (
    select
        filings.report_type,
        filings.subject_id,
        max(voids.void_id) as void_id
    from {{ source('landing', 'transactions') }} as landed
    inner join voids on landed.batch_id = voids.batch_id
    inner join filings on landed.transaction_id = filings.transaction_name
    left join {{ ref('int_returned_rows') }} as returned on landed.row_id = returned.replaced_row_id
    left join {{ ref('int_returned_rows') }} as own on landed.row_id = own.landed_row_id
    where
        returned.row_id is null and voids.void_id > filings.batch_id
        and coalesce({{ batch_of('own.row_id') }}, voids.batch_id) < filings.batch_id
    group by filings.report_type, filings.subject_id
),

reviews as (
    select * from {{ ref('int_reviews') }}
    where feed = 'transactions'
),

reviewed_rows as (
    select
        transaction_id,
        max(content_batch_id) as content_batch_id
    from {{ ref('int_transaction_rows') }}
    where
        exists (select 1 from reviews)
        and transaction_id in (select {{ replace_all('reviews.subject_id', ':(WIRE|CASH)$', '') }} from reviews)
    group by transaction_id
),

-- A review that says nothing more may have been about one of these.
other_questions as (
    select transaction_id from {{ ref('int_rejected_transactions') }}
    where row_id not in (select corrections.row_id from {{ ref('int_corrections') }} as corrections)
    union distinct
    select transaction_id from {{ ref('int_twin_reviews') }}
    union distinct
    select transaction_id from {{ ref('int_subjects') }}
    where outcome = 'UNRESOLVED'
),

report_settings as (
    select
        batch_id,
        coalesce(lag(value) over (partition by {{ match_key('name') }} order by row_id), '')
        <> coalesce(value, '') as is_change
    from {{ source('landing', 'settings') }}
    where
        {{ match_key('name') }} in (
            'TIMEZONE', 'ROUNDINGMODE', 'MAXRATEAGEDAYS', 'INSTITUTIONNAME', 'INSTITUTIONBIC',
            'AGENTSAREAUTHORISED', 'TRUSTSAREEXPRESS'
        )
),

-- These can change a report, and leave no later row of its own to show it.
upheavals as (
    select max(batch_id) as batch_id from (
        select batch_id from report_settings
        where is_change
        union all
        select batch_id from manifests
        where feed = 'code_aliases'
        union all
        select voids.void_id as batch_id from voids
        where
            (
                voids.feed in ('accounts', 'parties', 'account_holders', 'branches', 'exchange_rates')
                or voids.batch_id in (select report_settings.batch_id from report_settings)
            )
            and voids.batch_id not in (
                select listed.voided_id from ({{ batches_after_voids('manifests') }}) as listed
                where listed.has_its_name
            )
    ) as changes
)

select
    filings.report_type,
    filings.subject_id,
    voided.void_id is not null as was_voided,
    coalesce(reviews.not_reportable, false) as is_withdrawn,
    case
        when
            (reviews.says_filing_stands or (reviews.is_plain and other_questions.transaction_id is null))
            and reviews.made_batch_id
            > greatest(filings.batch_id, voided.void_id, reviewed_rows.content_batch_id, upheavals.batch_id)
            then reviews.made_batch_id
    end as stands_through
from filings
cross join upheavals
left join voided on filings.report_type = voided.report_type and filings.subject_id = voided.subject_id
left join reviews on filings.subject_id = reviews.subject_id
left join reviewed_rows on filings.transaction_name = reviewed_rows.transaction_id
left join other_questions on filings.transaction_name = other_questions.transaction_id
