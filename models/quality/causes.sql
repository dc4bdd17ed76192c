select
    cause_id,
    kind,
    code,
    cause,
    cast(count(*) as bigint) as row_count,
    min(business_date) as first_date,
    max(business_date) as last_date,
    min_by(detail, {{ row_id_at('batch_id', 'source_row') }}) as example
from {{ ref('cause_rows') }}
group by cause_id, kind, code, cause
