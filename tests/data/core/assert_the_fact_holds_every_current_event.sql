-- Counts, amounts and row ids are totalled by day, which finds a lost, extra or altered row without
-- joining the two largest tables.
with both_sides as (
    select
        coalesce(merged.business_date, events.business_date) as business_date,
        events.currency_code,
        1 as row_count,
        abs(events.amount) as amount,
        events.row_id
    from {{ ref('fct_transaction_events') }} as events
    left join {{ ref('int_merged_states') }} as merged on events.row_id = merged.row_id
    where
        events.amount <> 0 and {{ audited('fct_transactions', 'coalesce(merged.business_date, events.business_date)') }}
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
