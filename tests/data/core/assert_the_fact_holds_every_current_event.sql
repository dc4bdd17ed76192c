-- Counts, amounts and row ids are totalled by day, which finds a lost, extra or altered row without
-- joining the two largest tables.
with events as (
    select
        row_id,
        business_date,
        currency_code,
        amount
    from {{ ref('fct_transaction_events') }}
    where
        {{ audited('fct_transactions') }}
        and row_id not in (select merged.row_id from {{ ref('int_merged_states') }} as merged)
    union all
    -- A transaction can take its date from an earlier state.
    select
        states.row_id,
        merged.business_date,
        states.currency_code,
        states.amount
    from {{ ref('fct_transaction_events') }} as states
    inner join {{ ref('int_merged_states') }} as merged on states.row_id = merged.row_id
    where {{ audited('fct_transactions', 'merged.business_date') }}
),

both_sides as (
    select
        events.business_date,
        events.currency_code,
        1 as row_count,
        abs(events.amount) as amount,
        events.row_id
    from events
    where
        events.amount <> 0
        and not exists (
            select 1 from {{ ref('int_repeated_transactions') }} as repeats
            where repeats.row_id = events.row_id and not repeats.is_current
        )
    union all
    select
        business_date,
        currency_code,
        -1 as row_count,
        -amount as amount,
        -row_id as row_id
    from {{ ref('fct_transactions') }}
    where {{ audited('fct_transactions') }}
)

select
    business_date,
    currency_code
from both_sides
group by business_date, currency_code
having sum(row_count) <> 0 or sum(amount) <> 0 or sum({{ whole('row_id') }}) <> 0
