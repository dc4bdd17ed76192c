with files as (
    select * from {{ ref('int_snapshots') }}
),

snapshots as (
    select * from files
    where batch_id = last_batch_id
),

-- A quarantined row still shows that its subject is there.
mentions as (
    {% for feed, id in {'accounts': 'account_id', 'parties': 'party_id', 'branches': 'branch_id'}.items() %}
        select
            '{{ feed }}' as feed,
            {{ id }} as subject_id,
            '' as party_id,
            row_id,
            batch_id,
            outcome,
            content_hash,
            dated_at,
            case when is_deleted then {{ start_of_time() }} end as ended_at
        from {{ ref('stg_' ~ feed) }}
        where
            exists (
                select 1 from files
                where files.feed = '{{ feed }}'
            )
        union all
    {% endfor %}
    select
        'account_holders' as feed,
        account_id as subject_id,
        party_id,
        row_id,
        batch_id,
        outcome,
        content_hash,
        coalesce(valid_from, changed_at) as dated_at,
        case when is_deleted then {{ start_of_time() }} else valid_to end as ended_at
    from {{ ref('stg_account_holders') }}
    where exists (
        select 1 from files
        where files.feed = 'account_holders'
    )
),

-- Any other row comes just before the first snapshot that should have known of it.
between_snapshots as (
    select
        mentions.row_id,
        min(snapshots.turn) as turn
    from mentions
    inner join snapshots
        on
            mentions.feed = snapshots.feed and mentions.batch_id < snapshots.first_batch_id
            and coalesce(mentions.dated_at < snapshots.snapshot_at, true)
    where mentions.outcome = 'ACCEPTED' and mentions.batch_id not in (select files.batch_id from files)
    group by mentions.row_id
),

-- A snapshot's repeated row may matter again once a change is loaded after it, which could be dated before it.
late_changes as (
    select
        feed,
        subject_id,
        party_id,
        max(batch_id) as batch_id
    from mentions
    where outcome = 'ACCEPTED' and batch_id not in (select files.batch_id from files)
    group by feed, subject_id, party_id
),

placed as (
    select
        mentions.*,
        files.turn as own_turn,
        files.snapshot_at,
        coalesce(late_changes.batch_id > mentions.batch_id, false) as has_a_late_change,
        coalesce(files.turn + 1, between_snapshots.turn) as next_turn,
        coalesce(files.turn * 2, between_snapshots.turn * 2 - 1) as place
    from mentions
    left join files on mentions.batch_id = files.batch_id
    left join between_snapshots on mentions.row_id = between_snapshots.row_id
    left join late_changes
        on
            mentions.feed = late_changes.feed and mentions.subject_id = late_changes.subject_id
            and mentions.party_id = late_changes.party_id
    where
        coalesce(files.turn, between_snapshots.turn) is not null
        and mentions.subject_id is not null and mentions.party_id is not null
),

compared as (
    select
        *,
        lag(place) over in_turn as place_before,
        lead(place) over in_turn as place_after,
        lag(content_hash) over in_turn as hash_before,
        max(own_turn) over (partition by feed, subject_id, party_id) as last_turn
    from placed
    window in_turn as (partition by feed, subject_id, party_id order by place, row_id)
),

judged as (
    select
        compared.*,
        snapshots.turn as following_turn,
        compared.outcome = 'DUPLICATE' and compared.own_turn is not null and not coalesce(
            compared.place_before >= compared.place - 2 and compared.hash_before = compared.content_hash
            and not compared.has_a_late_change,
            false
        ) as is_news,
        compared.outcome <> 'QUARANTINED' and compared.own_turn is not null
        and coalesce(compared.place_before < compared.place - 2, false) as is_back,
        coalesce(compared.ended_at > snapshots.snapshot_at, snapshots.turn is not null) as is_expected
    from compared
    left join snapshots on compared.feed = snapshots.feed and compared.next_turn = snapshots.turn
),

steps as (
    select
        *,
        is_expected and coalesce(place_after > following_turn * 2, true) as is_dropped,
        count(case when is_expected and place_after = following_turn * 2 then 1 end)
            over (partition by feed, following_turn) as kept_count
    from judged
)

select
    feed,
    subject_id,
    party_id,
    row_id,
    is_news or is_back as is_news,
    case when is_back then snapshot_at end as back_at,
    is_dropped,
    following_turn,
    kept_count,
    coalesce(last_turn > following_turn, false) as comes_back
from steps
where is_news or is_back or is_dropped
