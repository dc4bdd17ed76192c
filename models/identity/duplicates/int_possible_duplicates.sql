{{ config(materialized='view') }}

with look_alikes as (
    select * from {{ ref('int_look_alikes') }}
)

select
    'WIRE' as kind,
    case when shares_uetr then 'uetr_shared' else 'looks_the_same' end as rule_code,
    row_id,
    transaction_id,
    twin_id,
    business_date
from look_alikes

union all

select
    twins.kind,
    'seen_twice' as rule_code,
    twins.row_id,
    twins.transaction_id,
    twins.twin_id,
    twins.business_date
from {{ ref('int_twins') }} as twins
left join look_alikes
    on twins.kind = 'WIRE' and twins.row_id = look_alikes.row_id and twins.twin_id = look_alikes.twin_id
where look_alikes.row_id is null

union all

-- Only the later of two card payments is listed, since it is the one that a merchant would refund.
select
    'CARD' as kind,
    'possible_duplicate' as rule_code,
    row_id,
    transaction_id,
    twin_id,
    business_date
from {{ ref('int_card_twins') }}
