with times as (
    select
        row_id,
        business_date,
        local_zone,
        'transaction_at' as column_name,
        transaction_at as stated_at
    from {{ ref('int_transaction_rows') }}
    union all
    select
        row_id,
        business_date,
        local_zone,
        'settled_at' as column_name,
        settled_at as stated_at
    from {{ ref('int_transaction_rows') }}
    union all
    select
        row_id,
        business_date,
        local_zone,
        'instructed_at' as column_name,
        instructed_at as stated_at
    from {{ ref('int_transaction_rows') }}
)

select
    row_id,
    business_date,
    'settled_before_initiated' as rule_code,
    concat(
        'it settled at ', substr(cast(settled_at as string), 1, 19),
        ' UTC, before it was initiated at ', substr(cast(transaction_at as string), 1, 19), ' UTC'
    ) as detail,
    cast(null as string) as policy_version
from {{ ref('int_transaction_rows') }}
where
    settled_at < transaction_at and not (settled_at_is_date and settlement_date = business_date)
    -- In the hour after the clocks change, a local time has an earlier reading too.
    and not (
        settled_at >= transaction_at - interval 1 hour
        and coalesce(
            {{ to_local('transaction_at - interval 1 hour', 'local_zone') }} + interval 1 hour
            <> {{ to_local('transaction_at', 'local_zone') }}, false
        )
    )

union all

select
    row_id,
    business_date,
    'settled_without_time' as rule_code,
    'its status is SETTLED but settled_at is empty' as detail,
    cast(null as string) as policy_version
from {{ ref('int_transaction_rows') }}
where status = 'SETTLED' and settled_at is null and coalesce(problems, '') not like '%time_invalid: settled_at%'

union all

-- No deadline can be worked out beyond the calendar.
select
    row_id,
    business_date,
    'time_invalid' as rule_code,
    concat(column_name, ' ', substr(cast(stated_at as string), 1, 10), ' is outside the years 1970 to 2069') as detail,
    cast(null as string) as policy_version
from times
where
    stated_at not between timestamp '1971-01-01 00:00:00' and timestamp '2069-01-01 00:00:00'
    and year({{ local_date('stated_at', 'local_zone') }}) not between 1970 and 2069
