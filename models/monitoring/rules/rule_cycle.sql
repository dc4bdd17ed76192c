{{ config(materialized='restated', meta={'restate_by': 'business_date'}) }}

with evidence as (
    select
        *,
        {{ each_piece('transaction_ids', '\\x1f') }} as transaction_id
    from {{ ref('int_cycles') }}
    where {{ restating() }}
),

identified as (
    select
        *,
        min(transaction_id) over (partition by closing_id) as lowest_id,
        max(transaction_id) over (partition by closing_id) as highest_id
    from evidence
),

-- With no times of day, a loop within one day is found once from each of its accounts.
ranked as (
    select
        *,
        rank() over (
            partition by business_date, lowest_id, highest_id, hop_count
            order by value_changes asc, sent_amount desc nulls last, closing_id asc
        ) as precedence
    from identified
)

select
    'CYCLE' as rule_code,
    business_date,
    cast(null as string) as party_id,
    account_id,
    transaction_id,
    case when value_changes = 0 then least(60 + 4 * hop_count, 95) else 20 end as score,
    concat(
        'Account ', account_id, ' sent ', {{ total_words('sent_amount') }},
        ' and got ', {{ total_words('returned_amount') }},
        ' back through a chain of ', cast(hop_count as string), ' transfers within ',
        {{ days_words(day_number('business_date') ~ ' - ' ~ day_number('start_date') ~ ' + 1') }}, '.'
    ) as reason
from ranked
where precedence = 1
