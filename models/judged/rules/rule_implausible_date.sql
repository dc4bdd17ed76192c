-- A wrong year moves a deadline. A payment that has not cleared may be scheduled, and so gets longer.
with dated as (
    select
        row_id,
        business_date,
        settled_at,
        instructed_at,
        loaded_at,
        local_zone,
        greatest(transaction_at, instructed_at) as latest_at,
        case when status in ('SETTLED', 'CLEARED', 'REVERSED') then 8 else 92 end as days_allowed
    from {{ ref('int_transaction_rows') }}
    where transaction_at > loaded_at or instructed_at > least(loaded_at, settled_at)
),

judged as (
    select
        *,
        case
            when latest_at > loaded_at + interval 1 day * days_allowed
                then concat(
                    'it is dated ', cast({{ local_date('latest_at', 'local_zone') }} as string),
                    ', long after it was loaded'
                )
            when instructed_at > settled_at + interval 1 day * days_allowed
                then concat(
                    'it was instructed on ', cast({{ local_date('instructed_at', 'local_zone') }} as string),
                    ', long after it settled'
                )
        end as detail
    from dated
)

select
    row_id,
    business_date,
    'date_implausible' as rule_code,
    detail,
    cast(null as string) as policy_version
from judged
where detail is not null
