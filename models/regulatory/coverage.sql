-- A test compares the two, and a tool that runs one model at a time runs it after this one.
-- depends_on: {{ ref('ttr') }}

with subjects as (
    select
        *,
        subject_id <> transaction_id and bool_or(subject_id = transaction_id and outcome = 'UNRESOLVED') over (
            partition by transaction_id, report_type
        ) as is_id_another_doubt
    from {{ ref('int_subjects') }}
),

reports as (
    select * from {{ ref('int_reports') }}
),

twins as (
    select * from {{ ref('int_twin_reviews') }}
),

filings as (
    select * from {{ ref('int_filings') }}
),

reviews as (
    select * from {{ ref('int_reviews') }}
    where feed = 'transactions'
),

-- A review can name the row, the subject or the id, and speaks only for rows that came before it.
attended as (
    select
        subjects.*,
        case when reports.is_exempt then reports.legal_basis end as legal_basis,
        case when twins.is_struck_out then twins.twin_ids end as reported_as,
        coalesce(
            case when by_row.names_row then by_row.not_reportable end,
            by_subject.not_reportable, by_row.not_reportable, false
        ) as is_reviewed,
        -- A filing made before the facts changed does not settle the doubt that the change raised.
        filings.seen_batch_id >= case
            when subjects.reason in ('FACTS_CHANGED', 'MAY_HAVE_MOVED', 'RATE_CORRECTED', 'DELETED_AT_SOURCE')
                then subjects.known_batch_id
            else subjects.facts_batch_id
        end
        or (filings.subject_id is not null and by_subject.says_filing_stands)
        or (
            filings.report_hash is null and subjects.standing <> 'EARLIER' and subjects.apart_row_id is null
            and subjects.reason not in (
                'NEAR_THRESHOLD', 'RATE_DOUBTFUL', 'RATE_CORRECTED', 'MAY_HAVE_MOVED', 'DELETED_AT_SOURCE'
            )
            and filings.filed_date >= coalesce(subjects.business_date, filings.filed_date)
        ) as is_filed
    from subjects
    left join reports
        on
            subjects.outcome = 'REPORTABLE'
            and subjects.transaction_id = reports.transaction_id
            and subjects.duty = reports.duty
    left join twins
        on
            subjects.outcome = 'REPORTABLE' and subjects.is_cash = twins.is_cash
            and subjects.transaction_id = twins.transaction_id
    left join filings on subjects.subject_id = filings.subject_id and subjects.report_type = filings.report_type
    left join {{ ref('int_row_reviews') }} as by_row
        on
            subjects.row_id = by_row.row_id and subjects.known_batch_id < by_row.made_batch_id
            and (by_row.names_row or by_row.covers_shared_ids or not subjects.is_id_another_doubt)
    left join reviews as by_subject
        on subjects.subject_id = by_subject.subject_id and subjects.known_batch_id < by_subject.made_batch_id
),

-- A person can settle what the data leaves open, or strike out a transaction seen twice, and nothing else.
settled as (
    select
        *,
        case
            when legal_basis is not null then 'EXEMPT'
            when reported_as is not null then 'STRUCK_OUT'
            when outcome <> 'UNRESOLVED' then reason
            when is_filed then 'FILED_BY_HAND'
            when is_reviewed then 'REVIEWED'
            else reason
        end as final_reason
    from attended
),

-- Where a subject has several rows, the graver outcome stands.
ranked as (
    select
        settled.transaction_id,
        settled.subject_id,
        settled.report_type,
        settled.business_date,
        reasons.outcome,
        reasons.reason,
        coalesce(
            settled.legal_basis,
            'A review says that it is reported as ' || settled.reported_as,
            case when reasons.outcome = 'UNRESOLVED' then settled.detail end,
            reasons.description
        ) as detail,
        settled.duty,
        settled.is_cash,
        settled.signs,
        settled.batch_id,
        settled.source_row,
        row_number() over (
            partition by settled.subject_id, settled.transaction_id, settled.report_type
            order by
                case reasons.outcome when 'REPORTABLE' then 1 when 'UNRESOLVED' then 2 else 3 end asc,
                settled.gravity asc, settled.is_cash desc, settled.row_id asc
        ) as precedence
    from settled
    left join {{ ref('coverage_reasons') }} as reasons on settled.final_reason = reasons.reason
),

answered as (
    select
        transaction_id,
        subject_id,
        report_type,
        business_date,
        outcome,
        reason,
        detail,
        duty,
        batch_id,
        source_row,
        is_cash,
        signs
    from ranked
    where precedence = 1

    union all

    -- No review or filing bears on a transaction that nothing contests.
    select
        assessments.transaction_id,
        assessments.transaction_id as subject_id,
        assessments.report_type,
        assessments.business_date,
        assessments.outcome,
        assessments.reason,
        reasons.description as detail,
        assessments.duty,
        {{ batch_of('coalesce(returned.landed_row_id, assessments.row_id)') }} as batch_id,
        {{ source_row_of('coalesce(returned.landed_row_id, assessments.row_id)') }} as source_row,
        assessments.is_cash,
        assessments.signs
    from {{ ref('int_assessments') }} as assessments
    left join {{ ref('int_returned_rows') }} as returned on assessments.row_id = returned.row_id and returned.is_live
    left join {{ ref('coverage_reasons') }} as reasons on assessments.reason = reasons.reason
    left join {{ ref('int_contested_transactions') }} as contested
        on assessments.transaction_id = contested.transaction_id and assessments.report_type = contested.report_type
    where contested.report_type is null and assessments.transaction_id is not null
)

select
    answered.transaction_id,
    answered.subject_id,
    answered.report_type,
    answered.business_date,
    answered.outcome,
    answered.reason,
    answered.detail,
    answered.duty,
    answered.batch_id,
    answered.source_row,
    weighings.signs_for,
    weighings.signs_against,
    weighings.combination as ordinary_combination
from answered
left join {{ ref('int_weighings') }} as weighings
    on answered.signs = weighings.signs and answered.is_cash = (weighings.question = 'CASH')
