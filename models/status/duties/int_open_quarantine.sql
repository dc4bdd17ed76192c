{{ config(materialized='view') }}

select
    *,
    -- Rows of these feeds can show that a suspicion exists.
    feed in ('suspicions', 'filings') as is_restricted
from {{ ref('quarantine') }}
where not is_resolved
