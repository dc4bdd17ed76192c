with manifests as (
    select * from {{ source('landing', 'batches') }}
),

near_voids as (
    select * from (
        {{ rows_near_voids(
            'transactions', incidental=['reference', 'recorded_at', 'source_system', 'capture_method']
        ) }}
    ) as landed
    where {{ void_count('transactions') > 0 }}
),

later_batches as (
    select * from ({{ batches_after_voids('manifests') }}) as listed
    where feed = 'transactions'
),

contents as (
    select
        batch_id,
        void_id,
        content_hash,
        count(*) as row_count
    from near_voids
    group by batch_id, void_id, content_hash
),

overlaps_found as (
    select
        voided.batch_id as voided_id,
        later.batch_id,
        later.batch_id > voided.void_id as is_after_void,
        sum(least(voided.row_count, later.row_count)) as shared_count
    from contents as voided
    inner join contents as later on voided.content_hash = later.content_hash and voided.batch_id < later.batch_id
    where voided.void_id is not null
    group by voided.batch_id, voided.void_id, later.batch_id
),

-- A batch is a voided file again if it has its name, or most of its rows. It may be loaded before the void.
candidates as (
    select
        voided_id,
        batch_id,
        1 as rank
    from later_batches
    where has_its_name
    union all
    select
        overlaps_found.voided_id,
        overlaps_found.batch_id,
        case when overlaps_found.is_after_void then 2 else 3 end as rank
    from overlaps_found
    inner join manifests as voided on overlaps_found.voided_id = voided.batch_id
    inner join manifests as later on overlaps_found.batch_id = later.batch_id
    where
        overlaps_found.shared_count * 2 > voided.row_count
        and (overlaps_found.is_after_void or overlaps_found.shared_count * 2 > later.row_count)
),

reloads as (
    select
        voided_id,
        min_by(batch_id, rank * 1000000000000 + batch_id) as reload_id
    from candidates
    group by voided_id
),

stray_batches as (
    select distinct
        batch_id,
        true as may_correct
    from later_batches
),

returned as (
    with {{ returned_rows('transactions') }}
)

select
    returned.*,
    voids.batch_id is null as is_live,
    -- An earlier release named a row by its newest place, and a name that was given stays.
    coalesce(
        max(case when files.release is null then returned.landed_row_id end) over (partition by returned.row_id),
        returned.row_id
    ) as naming_row_id
from returned
inner join manifests as files on {{ batch_of('returned.landed_row_id') }} = files.batch_id
left join manifests as voids on files.batch_id = voids.voids_batch_id
