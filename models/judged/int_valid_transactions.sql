{{ config(materialized='view') }}

select transactions.*
from {{ ref('int_transaction_rows') }} as transactions
where not exists (
    select 1 from {{ ref('int_row_findings') }} as findings
    where findings.row_id = transactions.row_id and findings.severity = 'REJECT'
)
