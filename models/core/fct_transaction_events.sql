-- A view, which spares writing every row again.
{{ config(materialized='view') }}

select
    valid.transaction_id,
    valid.status,
    valid.recorded_at,
    valid.business_date,
    valid.amount,
    valid.currency_code,
    valid.purpose,
    valid.batch_id,
    valid.source_row,
    valid.row_id
from {{ ref('int_valid_transactions') }} as valid
where not exists (
    select 1 from {{ ref('int_repeated_transactions') }} as repeats
    where repeats.row_id = valid.row_id and repeats.outcome <> 'ACCEPTED'
)
