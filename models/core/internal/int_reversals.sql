{{ config(materialized='restated', meta={'restate_by': 'business_date'}) }}

{% set current = ref('int_current_transactions') %}

with claims as (
    select distinct
        candidates.original_id,
        candidates.fineness,
        reversals.transaction_id,
        reversals.transaction_at,
        reversals.business_date,
        reversals.amount,
        reversals.currency_code,
        reversals.status
    from {{ ref('int_reversal_candidates') }} as candidates
    inner join {{ current }} as reversals on candidates.transaction_id = reversals.transaction_id
    where
        {{ restating('reversals.business_date') }}
        and (reversals.reverses_transaction_id is not null or reversals.status = 'REVERSED')
        -- A stated link may come from an earlier state.
        and case
            when reversals.reverses_transaction_id is null then candidates.row_id = reversals.row_id
            else candidates.fineness = 0 and candidates.original_id = reversals.reverses_transaction_id
        end
),

found as (
    select
        claims.transaction_id,
        claims.business_date,
        claims.status,
        claims.original_id,
        claims.fineness,
        originals.transaction_type as original_type,
        originals.business_date as original_date,
        claims.amount = originals.amount and claims.currency_code = originals.currency_code as is_same_money,
        originals.transaction_at <= claims.transaction_at
        and (originals.reverses_transaction_id is distinct from claims.transaction_id) as could_be_original
    from claims
    inner join {{ current }} as originals on claims.original_id = originals.transaction_id
),

ranked as (
    select
        *,
        rank() over (partition by transaction_id order by fineness asc, is_same_money desc) as precedence
    from found
    -- A stated link stands. A word in the reference must name something earlier, and a mere part of
    -- a hyphenated word must match the money too.
    where fineness = 0 or (could_be_original and (fineness < 3 or is_same_money))
)

select
    transaction_id,
    max(original_id) as original_id,
    max(original_type) as original_type,
    max(original_date) as original_date,
    max(status) in ('SETTLED', 'REVERSED') as has_taken_effect,
    business_date
from ranked
where precedence = 1
group by transaction_id, business_date
-- A reference that names two transactions equally well links neither.
having count(*) = 1
