with ranked as (
    select
        *,
        min(filed_at) over (partition by report_type, subject_id) as first_filed_at,
        row_number() over (partition by report_type, subject_id order by filed_at desc, row_id desc) as recency
    from {{ ref('int_filing_events') }}
    where rejection_reason is null
)

select
    report_type,
    subject_id,
    first_filed_at as filed_at,
    {{ local_date('first_filed_at', 'local_zone') }} as filed_date,
    filed_at as last_filed_at,
    receipt,
    report_hash,
    export_file,
    built_through_batch,
    facts,
    seen_batch_id,
    made_batch_id as batch_id
from ranked
where recency = 1
