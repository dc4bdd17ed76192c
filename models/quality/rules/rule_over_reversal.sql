{{ config(materialized='working') }}

with facts as (
    select * from {{ ref('fct_transactions') }}
    where is_reversal or is_reversed
),

reversals as (
    select
        reversals.row_id,
        reversals.business_date,
        originals.transaction_id as original_id,
        originals.amount as original_amount,
        originals.currency_code,
        -- A reversal in another currency is taken to undo the whole.
        sum(case when reversals.currency_code = originals.currency_code then reversals.amount else originals.amount end)
            over (
                partition by originals.transaction_id
                order by reversals.transaction_at, reversals.transaction_id rows unbounded preceding
            ) as reversed_so_far
    from facts as reversals
    inner join facts as originals on reversals.reverses_transaction_id = originals.transaction_id
    where reversals.is_reversal and reversals.has_moved_funds and originals.is_reversed
)

select
    row_id,
    business_date,
    'over_reversed' as rule_code,
    concat(
        'it takes the reversals of ', original_id, ' to ',
        {{ money_words('cast(reversed_so_far as decimal(30, 8))', 'currency_code') }},
        ', and the original was for ', {{ number_words('original_amount') }}
    ) as detail,
    cast(null as string) as policy_version
from reversals
where reversed_so_far > original_amount
