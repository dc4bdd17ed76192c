{{ config(materialized='view') }}

with accounts as (
    select * from {{ ref('stg_accounts') }}
    where outcome = 'ACCEPTED'
),

spellings as (
    select
        account_id,
        batch_id,
        account_id as spelling
    from accounts
    union all
    select
        account_id,
        batch_id,
        account_number as spelling
    from accounts
    union all
    select
        account_id,
        batch_id,
        {{ match_key('bsb') }} || {{ match_key('account_number') }} as spelling
    from accounts
    union all
    select
        account_id,
        batch_id,
        {{ match_key('bsb') }} || ' ' || {{ match_key('account_number') }} as spelling
    from accounts
)

-- A number that two accounts share finds neither.
select
    {{ number_key('spelling') }} as number_key,
    case when count(distinct account_id) = 1 then min(account_id) end as account_id,
    max(batch_id) as batch_id
from spellings
where spelling is not null
group by all
