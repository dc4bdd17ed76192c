with breaks as (
    select * from {{ ref('breaks') }}
    where not is_resolved
),

unposted as (
    select * from {{ ref('rule_posting') }}
),

-- A first balance, or a figure that is not reported, leaves nothing to check.
not_run as (
    select * from {{ ref('checks') }}
    where outcome = 'NOT_RUN' and actual is not null and not_run_reason <> 'it is the opening balance'
),

unreconciled as (
    select * from {{ ref('unreconciled_activity') }}
)

select
    61 as position,
    'breaks' as code,
    cast(count(*) as bigint) as item_count,
    'balance break' as noun,
    'to explain' as state,
    'reconciliation.breaks' as action,
    false as is_urgent,
    true as needs_a_person,
    cast(null as date) as first_date,
    cast(null as date) as last_date
from breaks

union all

select
    62 as position,
    'unposted' as code,
    cast(count(*) as bigint) as item_count,
    'transaction' as noun,
    'not posted to the ledger' as state,
    'quality.findings' as action,
    false as is_urgent,
    true as needs_a_person,
    cast(null as date) as first_date,
    cast(null as date) as last_date
from unposted

union all

select
    80 as position,
    'unreconciled' as code,
    cast(count(*) as bigint) as item_count,
    'account-day' as noun,
    'not yet covered by a balance' as state,
    'reconciliation.unreconciled_activity' as action,
    false as is_urgent,
    false as needs_a_person,
    cast(null as date) as first_date,
    cast(null as date) as last_date
from unreconciled

union all

select
    81 as position,
    'checks_not_run' as code,
    cast(count(*) as bigint) as item_count,
    'balance check' as noun,
    'could not run' as state,
    'reconciliation.checks' as action,
    false as is_urgent,
    false as needs_a_person,
    cast(null as date) as first_date,
    cast(null as date) as last_date
from not_run

union all

select
    63 as position,
    'signs_reversed' as code,
    cast(count(*) as bigint) as item_count,
    'CREDIT balance' as noun,
    'showing debt as negative, the first ' || min(balance_id) || '; in its mapping, make balance_type DEPOSIT' as state,
    'docs/ledger.md' as action,
    false as is_urgent,
    true as needs_a_person,
    cast(null as date) as first_date,
    cast(null as date) as last_date
from {{ ref('int_posting_habits') }}
where reversed_from is not null
