select
    subject_id,
    max(row_id) as last_row_id,
    max_by(reviewed_by, row_id) as reviewed_by,
    max_by(coalesce(not_reportable, false), row_id) as not_reportable
from {{ ref('stg_reviews') }}
where outcome = 'ACCEPTED'
group by subject_id
