select
    rule_code,
    transaction_type,
    channel,
    cast(floor(max(case when parameter = 'enabled' then value end)) as int) as enabled,
    cast(floor(max(case when parameter = 'window_days' then value end)) as int) as window_days,
    cast(floor(max(case when parameter = 'min_count' then value end)) as int) as min_count,
    cast(floor(max(case when parameter = 'max_count' then value end)) as int) as max_count,
    cast(max(case when parameter = 'min_amount' then value end) as decimal(23, 2)) as min_amount,
    cast(max(case when parameter = 'min_total' then value end) as decimal(23, 2)) as min_total,
    cast(max(case when parameter = 'min_percent' then value end) as decimal(9, 2)) as min_percent,
    cast(max(case when parameter = 'history_multiple' then value end) as decimal(9, 2)) as history_multiple,
    cast(floor(max(case when parameter = 'dormant_days' then value end)) as int) as dormant_days,
    cast(floor(max(case when parameter = 'excuse_routine' then value end)) as int) as excuse_routine,
    valid_from,
    valid_to,
    cast(max(case when parameter = 'min_weight' then value end) as decimal(9, 2)) as min_weight,
    cast(floor(max(case when parameter = 'excuse_ordinary' then value end)) as int) as excuse_ordinary
from {{ ref('parameter_values') }}
group by rule_code, transaction_type, channel, valid_from, valid_to
