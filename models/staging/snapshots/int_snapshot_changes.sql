with steps as (
    select * from {{ ref('int_snapshot_steps') }}
)

select
    feed,
    subject_id,
    party_id,
    row_id,
    false as is_absent,
    back_at as snapshot_at
from steps
where is_news

union all

select
    steps.feed,
    steps.subject_id,
    steps.party_id,
    {{ row_id_at('snapshots.batch_id', 0) }} as row_id,
    true as is_absent,
    snapshots.snapshot_at
from steps
inner join {{ ref('int_snapshot_drops') }} as snapshots
    on steps.feed = snapshots.feed and steps.following_turn = snapshots.turn
where steps.is_dropped and not snapshots.is_waiting and not (snapshots.is_doubted and steps.comes_back)
