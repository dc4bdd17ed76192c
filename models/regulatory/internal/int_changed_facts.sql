{% set sources = {
    'transactions': ('transaction_id', ''), 'parties': ('party_id', 'party'), 'accounts': ('account_id', 'account'),
    'branches': ('branch_id', 'branch'),
} %}
{% set unreported = [
    'status', 'settled_at', 'recorded_at', 'reference', 'source_system', 'capture_method', 'valid_from', 'risk_rating',
    'sanctions_status', 'account_status',
] %}

with filed as (
    select
        reports.*,
        filings.facts as filed_facts,
        filings.seen_batch_id
    from {{ ref('int_owed_reports') }} as reports
    inner join {{ ref('int_filings') }} as filings
        on reports.report_type = filings.report_type and reports.subject_id = filings.subject_id
    where coalesce(filings.report_hash <> reports.report_hash, reports.facts_batch_id > filings.batch_id)
),

sent as (
    select
        report_type,
        subject_id,
        {{ each_member('filed_facts') }} as fact
    from filed
),

-- A filing made by hand or by an earlier release kept no facts, so the rows that fed it are compared instead.
feeding as (
    select
        report_type,
        subject_id,
        seen_batch_id,
        transaction_id,
        account_id,
        branch_id,
        {{ each_piece("concat_ws(', ', customer_ids, conductor_id, payer_id, payee_id)", ', ') }} as party_id
    from filed
    where filed_facts is null
),

quarantined as (
    select * from {{ ref('int_rejected_transactions') }}
),

landed as (
    {% for feed, (id, noun) in sources.items() %}
        select distinct
            feeding.report_type,
            feeding.subject_id,
            {{ "concat('" ~ noun ~ " ', landed." ~ id ~ ", ' ')" if noun else "''" }} as whose,
            landed.row_id,
            landed.batch_id > feeding.seen_batch_id as is_new,
            landed.content
        from feeding
        inner join (
            select
                row_id,
                batch_id,
                source_row,
                {{ id }},
                {{ json_object(feed_definition(feed).columns | reject('in', unreported + [id]) | list or [id]) }}
                    as content
            from {{ source('landing', feed) }}
            where {{ id }} in (select feeding.{{ id }} from feeding)
        ) as landed on feeding.{{ id }} = landed.{{ id }}
        left join quarantined
            on landed.batch_id = quarantined.batch_id and landed.source_row = quarantined.source_row
        where quarantined.batch_id is null
        {{ 'union all' if not loop.last }}
    {% endfor %}
),

last_rows as (
    select
        report_type,
        subject_id,
        whose,
        is_new,
        max_by(content, row_id) as content,
        bool_or(is_new) over (partition by report_type, subject_id, whose) as has_new
    from landed
    group by report_type, subject_id, whose, is_new
),

both_times as (
    select
        report_type,
        subject_id,
        fact['key'] as name,
        fact['value'] as value,
        false as is_new,
        false as is_carried
    from sent
    union all
    select
        facts.report_type,
        facts.subject_id,
        facts.name,
        facts.value,
        true as is_new,
        false as is_carried
    from {{ ref('int_report_facts') }} as facts
    inner join filed on facts.report_type = filed.report_type and facts.subject_id = filed.subject_id
    where filed.filed_facts is not null
    union all
    select
        report_type,
        subject_id,
        concat(whose, fact['key']) as name,
        fact['value'] as value,
        is_new,
        -- What a transaction's later state leaves empty still stands.
        whose = '' and not is_new as is_carried
    from (
        select
            *,
            {{ each_member('content') }} as fact
        from last_rows
        where has_new
    ) as members
),

compared as (
    select
        report_type,
        subject_id,
        name,
        bool_and(is_carried) as is_carried,
        coalesce('"' || max(case when not is_new then value end) || '"', 'empty') as old_value,
        coalesce('"' || max(case when is_new then value end) || '"', 'empty') as new_value
    from both_times
    group by report_type, subject_id, name
)

select
    report_type,
    subject_id,
    {{ joined("concat(name, ' was ', old_value, ', and is ', new_value)", '; ') }} as changed_facts
from compared
where old_value <> new_value and not is_carried
group by report_type, subject_id
