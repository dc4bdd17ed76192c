select
    58 as position,
    'rows_at_odds' as code,
    cast(count(*) as bigint) as item_count,
    'row' as noun,
    'of reference data or balances at odds with another' as state,
    'quality.findings' as action,
    false as is_urgent,
    true as needs_a_person,
    cast(null as date) as first_date,
    cast(null as date) as last_date
from {{ ref('int_reference_findings') }}
where not is_reviewed

union all

select
    59 as position,
    'account_ambiguous' as code,
    cast(count(*) as bigint) as item_count,
    'payment' as noun,
    'whose account is in doubt' as state,
    'fincrime review' as action,
    false as is_urgent,
    true as needs_a_person,
    cast(null as date) as first_date,
    cast(null as date) as last_date
from {{ ref('cause_rows') }}
where code = 'account_ambiguous'
