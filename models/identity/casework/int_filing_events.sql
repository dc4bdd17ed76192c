with events as (
    {{ casework('filings') }}
),

named as (
    select
        *,
        case when report_type = 'SMR' then subject_id else transaction_subject_id end as name
    from events
),

-- A rejection turns back what had been filed by its time, and had been recorded before it.
rejected as (
    select
        filings.row_id,
        max_by(coalesce(rejections.rejection_reason, 'No reason was given'), rejections.row_id) as rejection_reason
    from named as filings
    inner join named as rejections
        on
            filings.report_type = rejections.report_type and filings.name = rejections.name
            and filings.row_id < rejections.row_id and filings.filed_at <= rejections.filed_at
    where coalesce(cast(rejections.rejected_at as string), rejections.rejection_reason) is not null
    group by filings.row_id
)

select
    named.row_id,
    named.report_type,
    named.name as subject_id,
    named.filed_at,
    named.filed_at_is_date,
    named.local_zone,
    named.receipt,
    named.report_hash,
    named.export_file,
    named.built_through_batch,
    named.facts,
    named.made_batch_id,
    coalesce(named.built_through_batch, named.made_batch_id) as seen_batch_id,
    named.release,
    rejected.rejection_reason
from named
left join rejected on named.row_id = rejected.row_id
where named.rejected_at is null and named.rejection_reason is null
