{{ config(materialized='view') }}

with files as (
    select * from {{ ref('stg_batches') }}
    where voided_by_batch_id is null
),

controls as (
    select * from {{ ref('stg_control_totals') }}
    where is_latest and coalesce(row_count, 1) > 0
)

select
    files.feed,
    files.batch_id,
    cast(null as bigint) as source_row,
    cast(null as string) as record_id,
    'control_mismatch' as rule_code,
    checks.detail
from {{ ref('int_control_checks') }} as checks
inner join files on checks.batch_id = files.batch_id
where checks.control_status = 'MISMATCHED'

union all

select
    feed,
    batch_id,
    null as source_row,
    null as record_id,
    'snapshot_shrank' as rule_code,
    concat(
        'it leaves out ', cast(dropped_count as string), ' of ', cast(expected_count as string),
        ', which stay in force until a review names batch ', cast(batch_id as string)
    ) as detail
from {{ ref('int_snapshot_drops') }}
where is_waiting

union all

select
    'control_totals' as feed,
    batch_id,
    source_row,
    file_name as record_id,
    'file_missing' as rule_code,
    'no file of this name has been loaded' as detail
from controls
where file_key not in (select lower(files.file_name) from files)

union all

select
    files.feed,
    files.batch_id,
    files.doubtful_row as source_row,
    null as record_id,
    'last_line_doubtful' as rule_code,
    'the file stops in the amount on this line, with no line break to show that it is whole' as detail
from files
left join {{ ref('int_control_checks') }} as checks on files.batch_id = checks.batch_id
where files.doubtful_row is not null and (checks.stated_amount_total is null or checks.control_status <> 'MATCHED')
