-- Tests compare it with these, and a tool that runs one model at a time runs them after it.
-- depends_on: {{ ref('ifti') }}
-- depends_on: {{ ref('ptr') }}

with owed as (
    select
        reports.report_type,
        reports.subject_id,
        reports.transaction_id,
        reports.business_date,
        reports.due_date,
        reports.missing_details,
        reports.report_hash,
        first_hashes.report_hash as first_hash,
        reports.facts_batch_id,
        reports.retain_until,
        merged.content_batch_id as state_batch_id,
        coalesce(merged.has_only_carried_details, false) as has_only_carried_details
    from {{ ref('int_owed_reports') }} as reports
    left join {{ ref('int_merged_states') }} as merged on reports.transaction_id = merged.transaction_id
    left join {{ ref('int_first_hashes') }} as first_hashes
        on reports.report_type = first_hashes.report_type and reports.subject_id = first_hashes.subject_id
),

filings as (
    select * from {{ ref('int_filings') }}
    where report_type <> 'SMR'
),

rejections as (
    select
        report_type,
        subject_id,
        max_by(rejection_reason, row_id) as rejection_reason
    from {{ ref('int_filing_events') }}
    where rejection_reason is not null
    group by report_type, subject_id
),

matched as (
    select
        coalesce(owed.report_type, filings.report_type) as report_type,
        coalesce(owed.subject_id, filings.subject_id) as subject_id,
        owed.transaction_id,
        owed.business_date,
        owed.due_date,
        owed.missing_details,
        owed.report_hash,
        owed.retain_until,
        filings.filed_at,
        filings.filed_date > owed.due_date as was_filed_late,
        filings.last_filed_at,
        filings.receipt,
        filings.export_file,
        owed.transaction_id is not null as is_owed,
        -- A filing from an export carries the hash of what was sent. Without one, load order tells.
        case
            when filings.report_hash in (owed.report_hash, owed.first_hash) then false
            -- An export that gave no batch hashed the last state alone, without the details that it left out.
            when owed.has_only_carried_details and filings.built_through_batch is null
                then
                    owed.facts_batch_id > filings.batch_id
                    or (filings.report_hash is not null and owed.state_batch_id > filings.batch_id)
            when filings.report_hash is not null then true
            else owed.facts_batch_id > filings.batch_id
        end as has_changed,
        filings.report_hash is not null as has_hash,
        owed.facts_batch_id
    from owed
    full outer join filings on owed.report_type = filings.report_type and owed.subject_id = filings.subject_id
),

judged as (
    select
        matched.*,
        case
            when matched.filed_at is null or coverage.reason in ('FILED_BY_HAND', 'BEFORE_CUTOVER') then null
            when rulings.stands_through >= coalesce(matched.facts_batch_id, 0) then null
            when rulings.was_voided and not (matched.is_owed and matched.has_hash) then 'its batch was voided'
            when not matched.is_owed then 'it is not, or is no longer, reportable'
            when matched.has_changed then 'its facts changed after it was filed'
        end as amendment_reason,
        -- A report that is no longer owed can only be withdrawn, which a review records.
        not matched.is_owed and coalesce(rulings.is_withdrawn or coverage.reason in ('REVIEWED', 'STRUCK_OUT'), false)
            as is_withdrawn
    from matched
    left join {{ ref('int_filing_rulings') }} as rulings
        on matched.report_type = rulings.report_type and matched.subject_id = rulings.subject_id
    left join {{ ref('coverage') }} as coverage
        on matched.report_type = coverage.report_type and matched.subject_id = coverage.subject_id
)

select
    judged.report_type,
    judged.subject_id,
    judged.business_date,
    judged.due_date,
    case
        when judged.filed_at is null then 'OWED'
        when judged.amendment_reason is null then 'FILED'
        when judged.is_withdrawn then 'WITHDRAWN'
        else 'NEEDS_AMENDMENT'
    end as status,
    judged.amendment_reason is not null and not judged.is_withdrawn as needs_amendment,
    judged.amendment_reason,
    judged.filed_at,
    judged.was_filed_late,
    judged.last_filed_at,
    judged.receipt,
    judged.export_file,
    judged.missing_details,
    judged.report_hash,
    judged.retain_until,
    judged.transaction_id,
    case
        when judged.amendment_reason is not null and judged.is_owed
            then coalesce(changes.changed_facts, 'the filing kept no facts to compare; see the trace')
    end as changed_facts,
    case when judged.filed_at is null then rejections.rejection_reason end as rejection_reason
from judged
left join {{ ref('int_changed_facts') }} as changes
    on judged.report_type = changes.report_type and judged.subject_id = changes.subject_id
left join rejections on judged.report_type = rejections.report_type and judged.subject_id = rejections.subject_id
