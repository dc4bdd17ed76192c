with stated as (
    {% for feed, id in {'accounts': 'account_id', 'parties': 'party_id', 'branches': 'branch_id'}.items() %}
        select
            '{{ feed }}' as feed,
            row_id,
            batch_id,
            source_row,
            content_batch_id,
            outcome,
            content_hash,
            {{ id }} as record_id,
            cast(dated_at as string) as moment
        from {{ ref('stg_' ~ feed) }}
        where is_deleted is null
        union all
    {% endfor %}
    select
        'account_holders' as feed,
        row_id,
        batch_id,
        source_row,
        content_batch_id,
        outcome,
        content_hash,
        account_id || ':' || party_id as record_id,
        {{ fingerprint(['valid_from', 'changed_at']) }} as moment
    from {{ ref('stg_account_holders') }}
    where is_deleted is null
    union all
    select
        'exchange_rates' as feed,
        row_id,
        batch_id,
        source_row,
        content_batch_id,
        outcome,
        cast(rate as string) as content_hash,
        {{ rate_name() }} as record_id,
        null as moment
    from {{ ref('stg_exchange_rates') }}
    union all
    select
        'balances' as feed,
        row_id,
        batch_id,
        source_row,
        content_batch_id,
        outcome,
        content_hash,
        balance_id as record_id,
        concat(cast(balance_date as string), currency_code) as moment
    from {{ ref('stg_balances') }}
    where line_amount is null and statement_id is null
),

conflicts as (
    select
        feed,
        batch_id,
        record_id,
        coalesce(moment, '') as moment,
        min(source_row) as first_row,
        max(row_id) as last_row_id
    from stated
    where outcome <> 'QUARANTINED'
    group by feed, batch_id, record_id, coalesce(moment, '')
    having min(content_hash) <> max(content_hash) and bool_or(outcome = 'ACCEPTED')
)

select
    stated.feed,
    stated.row_id,
    stated.batch_id,
    stated.source_row,
    stated.content_batch_id,
    stated.record_id,
    conflicts.first_row,
    stated.row_id = conflicts.last_row_id as is_last
from stated
inner join conflicts
    on
        stated.batch_id = conflicts.batch_id and stated.record_id = conflicts.record_id
        and coalesce(stated.moment, '') = conflicts.moment
where stated.outcome <> 'QUARANTINED'
