-- Most transactions came once, and are plainly not reportable. Only the others need their rows weighed together.
select
    assessments.transaction_id,
    assessments.report_type
from {{ ref('int_assessments') }} as assessments
left join {{ ref('int_rate_doubts') }} as doubts
    on assessments.row_id = doubts.row_id and assessments.duty = doubts.duty
group by assessments.transaction_id, assessments.report_type
having
    count(*) > 1
    or count(case
        when assessments.standing = 'CURRENT' and assessments.outcome = 'NOT_REPORTABLE' and doubts.row_id is null
            then 1
    end) = 0
