{{ config(materialized='restated', meta={'restate_by': 'business_date'}) }}

with rejections as (
    select
        row_id,
        rule_code,
        detail
    from {{ ref('int_row_findings') }}
    where {{ restating() }} and severity = 'REJECT'
    union all
    select
        row_id,
        rule_code,
        detail
    from {{ ref('rule_lifecycle') }}
    where {{ restating() }}
),

rejected as (
    select
        row_id,
        {{ joined('rule_code') }} as rule_codes,
        {{ joined('detail', '; ') }} as reasons
    from rejections
    group by row_id
),

as_arrived as (
    select
        row_id,
        {{ as_arrived('transactions') }} as raw_row
    from ({{ live_rows('transactions') }}) as live
    where row_id in (select rejected.row_id from rejected)
)

select
    rejected.*,
    transactions.batch_id,
    transactions.source_row,
    transactions.content_batch_id,
    transactions.transaction_id,
    transactions.status,
    transactions.recorded_at,
    transactions.amount,
    as_arrived.raw_row,
    transactions.business_date
from rejected
inner join {{ ref('int_transaction_rows') }} as transactions on rejected.row_id = transactions.row_id
left join as_arrived on rejected.row_id = as_arrived.row_id
where {{ restating('transactions.business_date') }}
