{{ config(materialized='restated', meta={'restate_by': 'business_date'}) }}

with late as (
    select
        row_id,
        settlement_date
    from {{ ref('fct_transactions') }}
    where {{ restating() }} and settlement_date > business_date
)

select
    movements.account_id,
    movements.currency_code,
    late.settlement_date,
    cast(sum(movements.signed_amount) as decimal(30, 8)) as amount,
    movements.business_date
from {{ ref('fct_account_movements') }} as movements
inner join late on movements.row_id = late.row_id
where {{ restating('movements.business_date') }}
group by movements.account_id, movements.currency_code, late.settlement_date, movements.business_date
