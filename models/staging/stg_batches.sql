with manifests as (
    select * from {{ source('landing', 'batches') }}
)

select
    files.batch_id,
    files.feed,
    files.file_name,
    files.sha256,
    cast(files.loaded_at as timestamp) as loaded_at,
    files.row_count,
    files.chain_hash,
    files.passed_over_count,
    files.passed_over,
    files.doubtful_row,
    files.has_trailer,
    files.stated_row_count,
    try_cast(files.stated_amount_total as decimal(30, 8)) as stated_amount_total,
    files.own_controls,
    voids.batch_id as voided_by_batch_id,
    voids.void_reason
from manifests as files
left join manifests as voids on files.batch_id = voids.voids_batch_id
where files.voids_batch_id is null
