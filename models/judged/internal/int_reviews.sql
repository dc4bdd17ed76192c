with reviews as (
    select * from {{ ref('stg_reviews') }}
    where outcome = 'ACCEPTED'
),

feeds as (
    select code as feed from {{ ref('codes') }}
    where dimension = 'feed'
)

-- A review that names no feed speaks for them all.
select
    lower(feeds.feed) as feed,
    reviews.subject_id,
    max(reviews.row_id) as last_row_id,
    max_by(reviews.reviewed_by, reviews.row_id) as reviewed_by,
    max(reviews.reviewed_at) as reviewed_at,
    max_by(coalesce(reviews.not_reportable, false), reviews.row_id) as not_reportable,
    max_by(reviews.feed is not null, reviews.row_id) as names_feed,
    -- The first release gave an id one row in coverage, so a review stored with it meant every row of that id.
    max_by(batches.passed_over_count is null, reviews.row_id) as covers_shared_ids
from reviews
inner join feeds on feeds.feed = coalesce(reviews.feed, feeds.feed)
inner join {{ ref('stg_batches') }} as batches on reviews.batch_id = batches.batch_id
group by feeds.feed, reviews.subject_id
