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
        reversals.cash_amount,
        reversals.original_amount,
        reversals.original_currency_code,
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
        claims.amount,
        claims.currency_code = originals.currency_code as is_same_currency,
        -- In another currency, a reversal that does not say how much it undoes is taken to undo the whole.
        case
            when claims.currency_code = originals.currency_code then claims.amount
            when claims.original_currency_code = originals.currency_code
                then coalesce(claims.original_amount, originals.amount)
            else originals.amount
        end as undone_amount,
        case when claims.currency_code = originals.currency_code then claims.cash_amount end as undone_cash_amount,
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
    max(amount) as amount,
    bool_and(is_same_currency) as is_same_currency,
    max(undone_amount) as undone_amount,
    max(undone_cash_amount) as undone_cash_amount,
    max(status) in ('SETTLED', 'REVERSED') as has_taken_effect,
    business_date
from ranked
where precedence = 1
group by transaction_id, business_date
-- A reference that names two transactions equally well links neither.
having count(*) = 1
