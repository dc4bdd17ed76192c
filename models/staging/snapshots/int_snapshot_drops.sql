with snapshots as (
    select * from {{ ref('int_snapshots') }}
),

drops as (
    select
        feed,
        following_turn as turn,
        count(*) as dropped_count,
        count(case when not comes_back then 1 end) as lasting_count,
        count(*) + max(kept_count) as expected_count
    from {{ ref('int_snapshot_steps') }}
    where is_dropped
    group by feed, following_turn
),

reviews as (
    select
        snapshots.feed,
        snapshots.turn,
        min(reviews.batch_id) as batch_id
    from snapshots
    inner join {{ ref('stg_reviews') }} as reviews
        on reviews.subject_id = concat('batch ', cast(snapshots.batch_id as string))
    where
        reviews.outcome = 'ACCEPTED' and reviews.flag_code is null and reviews.batch_id > snapshots.last_batch_id
        and coalesce(lower(reviews.feed) = snapshots.feed, true)
    group by snapshots.feed, snapshots.turn
),

judged as (
    select
        snapshots.*,
        drops.dropped_count,
        drops.expected_count,
        reviews.batch_id as review_batch_id,
        coalesce(drops.dropped_count > 20 and drops.dropped_count * 10 > drops.expected_count, false) as is_large,
        coalesce(drops.lasting_count > 20 and drops.lasting_count * 10 > drops.expected_count, false) as stays_large,
        max(snapshots.batch_id) over (partition by snapshots.feed) as newest_batch_id
    from snapshots
    left join drops on snapshots.feed = drops.feed and snapshots.turn = drops.turn
    left join reviews on snapshots.feed = reviews.feed and snapshots.turn = reviews.turn
    where snapshots.batch_id = snapshots.last_batch_id
)

-- A large drop may be a file cut short. It waits for a review, or for a later snapshot to bring most of it back.
select
    feed,
    turn,
    batch_id,
    snapshot_date,
    snapshot_at,
    dropped_count,
    expected_count,
    is_large and review_batch_id is null as is_doubted,
    stays_large and review_batch_id is null as is_waiting,
    case when is_late then {{ start_of_time() }} else snapshot_at end as changed_from,
    case when is_large then coalesce(review_batch_id, newest_batch_id) else batch_id end as changed_batch_id
from judged
