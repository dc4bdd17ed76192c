-- The first clue decides for good. Trying both ways each day would hide a payment that was posted twice, or never.
with firsts as (
    select
        balance_id,
        currency_code,
        min(case when posts_on_settlement then balance_date end) as on_settlement_date,
        min(case when not posts_on_settlement then balance_date end) as on_purchase_date,
        min(case when is_reversed then balance_date end) as reversed_date,
        min(case when not is_reversed then balance_date end) as usual_date
    from {{ ref('int_posting_clues') }}
    group by balance_id, currency_code
)

select
    balance_id,
    currency_code,
    case when coalesce(on_settlement_date < on_purchase_date, true) then on_settlement_date end as on_settlement_from,
    case when coalesce(reversed_date < usual_date, true) then reversed_date end as reversed_from
from firsts
