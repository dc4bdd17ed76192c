{{ config(materialized='view') }}

select
    reports.*,
    subjects.subject_id
from {{ ref('int_reports') }} as reports
left join {{ ref('int_subjects') }} as subjects
    on
        subjects.standing = 'CURRENT'
        and reports.transaction_id = subjects.transaction_id and reports.duty = subjects.duty
left join {{ ref('int_twin_reviews') }} as twins
    on reports.transaction_id = twins.transaction_id and reports.is_cash = twins.is_cash
where not reports.is_exempt and not coalesce(twins.is_struck_out, false)
