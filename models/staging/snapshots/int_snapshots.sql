-- depends_on: {{ ref('stg_accounts') }}
-- depends_on: {{ ref('stg_account_holders') }}
-- depends_on: {{ ref('stg_branches') }}
-- depends_on: {{ ref('stg_parties') }}

with manifests as (
    select * from {{ source('landing', 'batches') }}
)

-- The files of one feed and date are parts of one snapshot.
select
    files.feed,
    files.batch_id,
    cast(files.snapshot_date as date) as snapshot_date,
    {{ to_utc('files.snapshot_date', 'settings.time_zone') }} as snapshot_at,
    dense_rank() over (partition by files.feed order by files.snapshot_date) as turn,
    min(files.batch_id) over (partition by files.feed, files.snapshot_date) as first_batch_id,
    max(files.batch_id) over (partition by files.feed, files.snapshot_date) as last_batch_id,
    files.snapshot_date < max(files.snapshot_date) over (partition by files.feed order by files.batch_id) as is_late
from manifests as files
cross join {{ ref('int_settings') }} as settings
left join manifests as voids on files.batch_id = voids.voids_batch_id
where files.snapshot_date is not null and voids.batch_id is null
