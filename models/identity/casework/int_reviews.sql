with reviews as (
    {{ casework('reviews') }}
),

feeds as (
    select code as feed from {{ ref('codes') }}
    where dimension = 'feed'
),

-- A review that names no feed speaks for them all.
named as (
    select
        reviews.*,
        lower(feeds.feed) as reviewed_feed,
        case when feeds.feed = 'TRANSACTIONS' then reviews.transaction_subject_id else reviews.subject_id end as name,
        case
            when instr(reviews.subject_id, ':') > 0 then null
            when feeds.feed = 'TRANSACTIONS' then reviews.transaction_row_id
            else {{ row_at('reviews.subject_id') }}
        end as named_row_id,
        -- Earlier releases gave a review no power over a filing.
        reviews.filing_stands is null and reviews.release is not null
        and not coalesce(reviews.not_reportable, false) and not coalesce(reviews.accept_correction, false) as is_plain
    from reviews
    inner join feeds on feeds.feed = coalesce(reviews.feed, feeds.feed)
    where reviews.flag_code is null
)

select
    reviewed_feed as feed,
    name as subject_id,
    max(named_row_id) as named_row_id,
    max(row_id) as last_row_id,
    max(made_batch_id) as made_batch_id,
    max_by(reviewed_by, row_id) as reviewed_by,
    max(reviewed_at) as reviewed_at,
    max_by(coalesce(not_reportable, false), row_id) as not_reportable,
    max_by(coalesce(filing_stands, false), row_id) as says_filing_stands,
    max_by(is_plain, row_id) as is_plain,
    max(case when accept_correction then made_batch_id end) as accepted_batch_id,
    max_by(feed is not null, row_id) as names_feed,
    -- The first release gave an id one row in coverage, so a review stored with it meant every row of that id.
    max_by(is_from_first_release, row_id) as covers_shared_ids
from named
group by reviewed_feed, name
