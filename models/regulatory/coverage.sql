with candidates as (
    select
        assessments.transaction_id,
        assessments.transaction_id as subject_id,
        assessments.report_type,
        assessments.business_date,
        case when exempt.transaction_id is null then assessments.reason else 'EXEMPT' end as reason,
        exempt.legal_basis as detail,
        coalesce(reviews.not_reportable, false) as is_reviewed_not_reportable
    from {{ ref('int_assessments') }} as assessments
    left join {{ ref('int_reports') }} as exempt
        on
            assessments.transaction_id = exempt.transaction_id
            and assessments.report_type = exempt.report_type
            and exempt.is_exempt
    left join {{ ref('int_reviews') }} as reviews
        on assessments.transaction_id = reviews.subject_id and assessments.row_id < reviews.last_row_id

    union all

    select
        transaction_id,
        subject_id,
        report_type,
        business_date,
        'QUARANTINED' as reason,
        reasons as detail,
        is_reviewed_not_reportable
    from {{ ref('int_quarantined_candidates') }}
),

-- A person can settle what the data leaves open, and nothing else.
settled as (
    select
        candidates.transaction_id,
        candidates.subject_id,
        candidates.report_type,
        candidates.business_date,
        candidates.detail,
        case
            when reasons.outcome <> 'UNRESOLVED' then candidates.reason
            when filings.subject_id is not null then 'FILED_BY_HAND'
            when candidates.is_reviewed_not_reportable then 'REVIEWED'
            else candidates.reason
        end as reason
    from candidates
    left join {{ ref('coverage_reasons') }} as reasons on candidates.reason = reasons.reason
    left join {{ ref('int_filings') }} as filings
        on candidates.subject_id = filings.subject_id and candidates.report_type = filings.report_type
),

-- Where a transaction has several rows, the graver outcome stands.
ranked as (
    select
        settled.*,
        reasons.outcome,
        reasons.description,
        row_number() over (
            partition by settled.subject_id, settled.transaction_id, settled.report_type
            order by
                case reasons.outcome when 'REPORTABLE' then 1 when 'UNRESOLVED' then 2 else 3 end,
                settled.reason, settled.business_date nulls last, settled.detail nulls last
        ) as precedence
    from settled
    left join {{ ref('coverage_reasons') }} as reasons on settled.reason = reasons.reason
)

select
    transaction_id,
    subject_id,
    report_type,
    business_date,
    outcome,
    reason,
    coalesce(detail, description) as detail
from ranked
where precedence = 1
