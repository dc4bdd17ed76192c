select repeats.transaction_id
from {{ ref('int_repeated_transactions') }} as repeats
inner join {{ ref('fct_transaction_events') }} as events on repeats.row_id = events.row_id
where events.amount <> 0
group by repeats.transaction_id
having count(case when repeats.is_current then 1 end) <> 1
