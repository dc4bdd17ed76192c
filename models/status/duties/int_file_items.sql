with quarantine as (
    select * from {{ ref('int_open_quarantine') }}
    where not is_restricted
),

batches as (
    select * from {{ ref('batches') }}
    where feed not in ('suspicions', 'filings') and reviewed_by is null
),

reviews as (
    select * from {{ ref('int_reviews') }}
    where feed = 'control_totals'
),

missing as (
    select * from {{ ref('int_file_findings') }}
    where
        rule_code = 'file_missing' and batch_id in (select batches.batch_id from batches)
        and record_id not in (select reviews.subject_id from reviews)
)

select
    40 as position,
    'control_mismatch' as code,
    cast(count(*) as bigint) as item_count,
    'file' as noun,
    concat('not matching control totals, the first ', min_by(file_name, batch_id)) as state,
    'quality.findings' as action,
    true as is_urgent,
    true as needs_a_person,
    cast(null as date) as first_date,
    cast(null as date) as last_date
from batches
where control_status = 'MISMATCHED'

union all

select
    41 as position,
    'file_missing' as code,
    cast(count(*) as bigint) as item_count,
    'file' as noun,
    'announced but not loaded, the first ' || min(record_id) as state,
    'quality.findings' as action,
    true as is_urgent,
    true as needs_a_person,
    cast(null as date) as first_date,
    cast(null as date) as last_date
from missing

union all

select
    60 as position,
    'quarantine' as code,
    cast(count(*) as bigint) as item_count,
    'row' as noun,
    'in quarantine' as state,
    'quality.quarantine' as action,
    false as is_urgent,
    true as needs_a_person,
    cast(null as date) as first_date,
    cast(null as date) as last_date
from quarantine

union all

select
    42 as position,
    'snapshot_shrank' as code,
    cast(count(*) as bigint) as item_count,
    'snapshot' as noun,
    'leaving out too much to apply without a review, the first batch ' || cast(min(batch_id) as string) as state,
    'quality.findings' as action,
    true as is_urgent,
    true as needs_a_person,
    cast(null as date) as first_date,
    cast(null as date) as last_date
from {{ ref('int_snapshot_drops') }}
where is_waiting
