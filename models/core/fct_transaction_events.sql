{{ config(meta={'restate_by': 'business_date'}) }}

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
where
    {{ restating('valid.business_date') }}
    and not exists (
        select 1 from {{ ref('int_repeated_transactions') }} as repeats
        where repeats.row_id = valid.row_id and repeats.outcome <> 'ACCEPTED'
    )
