{% set feeds = [
    'accounts', 'parties', 'branches', 'account_holders', 'exchange_rates', 'balances', 'balance_transactions',
    'suspicions', 'filings', 'reviews', 'alert_decisions', 'control_totals', 'watchlist',
] %}

with rejected as (
    select * from {{ ref('int_feed_rows') }}
    where outcome = 'QUARANTINED'
),

-- Bad configuration is refused at load, so only these feeds have rows to show.
as_arrived as (
    {% for feed in feeds %}
        select
            row_id,
            content_batch_id,
            {{ as_arrived(feed) }} as raw_row
        from ({{ live_rows(feed) }}) as live
        where
            row_id in (
                select staged.row_id from {{ ref('stg_' ~ feed) }} as staged
                where staged.outcome = 'QUARANTINED'
            )
        {{ 'union all' if not loop.last }}
    {% endfor %}
),

corrected as (
    select distinct rejected.row_id
    from rejected
    inner join {{ ref('int_feed_rows') }} as later
        on rejected.feed = later.feed and rejected.record_id = later.record_id and rejected.row_id < later.row_id
    where
        later.outcome = 'ACCEPTED'
        and (rejected.record_date is null or rejected.record_date = later.record_date)
),

entries as (
    select
        *,
        {{ each_piece('problems', '\\x1e') }} as entry
    from rejected
)

select
    entries.feed,
    entries.row_id,
    entries.batch_id,
    entries.source_row,
    as_arrived.content_batch_id,
    entries.record_id,
    split_part(entries.entry, ':', 1) as rule_code,
    substr(entries.entry, instr(entries.entry, ':') + 2) as detail,
    as_arrived.raw_row,
    corrected.row_id is not null as is_corrected
from entries
left join as_arrived on entries.row_id = as_arrived.row_id
left join corrected on entries.row_id = corrected.row_id
