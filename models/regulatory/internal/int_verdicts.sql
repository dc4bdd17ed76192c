{{ config(materialized='view') }}

with contested as (
    select assessments.*
    from {{ ref('int_assessments') }} as assessments
    left join {{ ref('int_contested_transactions') }} as listed
        on assessments.transaction_id = listed.transaction_id and assessments.report_type = listed.report_type
    where listed.report_type is not null or assessments.transaction_id is null
),

source_rows as (
    select
        row_id,
        batch_id,
        source_row,
        content_batch_id,
        problems
    from {{ ref('int_transaction_rows') }}
    where row_id in (
        select contested.row_id from contested
        union distinct
        select contested.current_row_id from contested
    )
),

assessments as (
    select
        contested.standing,
        contested.row_id,
        own.batch_id,
        own.source_row,
        own.problems,
        -- Nobody could have seen this verdict before this batch. A review can accept a correction and answer it too.
        greatest(
            own.content_batch_id, latest.content_batch_id, doubts.corrected_batch_id, repeats.accepted_batch_id - 1,
            contested.known_batch_id,
            case when doubts.reason is not null then contested.facts_batch_id - 1 end
        ) as known_batch_id,
        contested.transaction_id,
        contested.report_type,
        contested.duty,
        contested.is_cash,
        contested.status,
        contested.amount,
        contested.facts_batch_id,
        contested.business_date,
        coalesce(doubts.reason, contested.reason) as reason,
        case when doubts.reason is null then contested.outcome else 'UNRESOLVED' end as outcome,
        contested.signs,
        coalesce(
            doubts.detail,
            'It is under the threshold as stated, but ' || contested.larger_reading || '; correct it or review it'
        ) as detail
    from contested
    inner join source_rows as own on contested.row_id = own.row_id
    left join source_rows as latest on contested.current_row_id = latest.row_id
    left join {{ ref('int_repeated_transactions') }} as repeats on contested.current_row_id = repeats.row_id
    left join {{ ref('int_rate_doubts') }} as doubts
        on contested.row_id = doubts.row_id and contested.duty = doubts.duty
),

current_states as (
    select * from assessments
    where standing = 'CURRENT'
),

-- A duty that an earlier state raised is met by the current state's report, or ended by a failure that came
-- before any money moved. Nothing else that a later row says can end it.
outstanding as (
    select
        earlier.*,
        case
            when latest.reason = 'NOT_COMPLETED' and latest.amount = earlier.amount then 'MAY_HAVE_MOVED'
            else 'FACTS_CHANGED'
        end as open_reason
    from assessments as earlier
    inner join {{ ref('transaction_statuses') }} as statuses on earlier.status = statuses.status
    left join current_states as latest on earlier.transaction_id = latest.transaction_id and earlier.duty = latest.duty
    where
        earlier.standing = 'EARLIER' and earlier.outcome <> 'NOT_REPORTABLE'
        and coalesce(latest.outcome, 'NOT_REPORTABLE') = 'NOT_REPORTABLE'
        and not coalesce(
            latest.reason = 'NOT_COMPLETED' and latest.amount = earlier.amount
            and statuses.is_in_flight and not statuses.has_cleared,
            false
        )
),

rejected as (
    select
        assessments.*,
        quarantine.reasons,
        -- A second settled amount, or another slip on a bare date, cannot hide behind the report of the first.
        assessments.transaction_id is null or not coalesce(identities.is_same_transaction, true)
        or coalesce(
            quarantine.rule_codes = 'settled_is_final' and latest.outcome = 'REPORTABLE'
            and (
                abs(assessments.amount) <> latest.amount
                or (not shared.has_time_of_day and shared.reference <> settled.reference)
            ),
            false
        ) as is_apart,
        shared.content_hash
    from assessments
    inner join {{ ref('int_rejected_transactions') }} as quarantine on assessments.row_id = quarantine.row_id
    left join {{ ref('int_identities') }} as identities on assessments.row_id = identities.row_id
    left join
        {{ ref('int_shared_id_rows') }} as shared
        on assessments.row_id = shared.row_id and not shared.is_malformed
    left join current_states as latest
        on assessments.transaction_id = latest.transaction_id and assessments.duty = latest.duty
    left join {{ ref('int_shared_id_rows') }} as settled on latest.row_id = settled.row_id
    where assessments.standing = 'REJECTED'
)

select
    standing,
    row_id,
    batch_id,
    source_row,
    known_batch_id,
    transaction_id,
    cast(null as bigint) as apart_row_id,
    report_type,
    duty,
    is_cash,
    facts_batch_id,
    business_date,
    signs,
    reason,
    outcome,
    detail
from current_states

union all

select
    standing,
    row_id,
    batch_id,
    source_row,
    known_batch_id,
    transaction_id,
    null as apart_row_id,
    report_type,
    duty,
    is_cash,
    facts_batch_id,
    business_date,
    signs,
    open_reason as reason,
    'UNRESOLVED' as outcome,
    concat(
        'Its ', status, ' state in ', {{ row_name('batch_id', 'source_row') }}, ', for ',
        coalesce(nullif(regexp_extract(problems, ': amount ("[^"]*")', 1), ''), {{ number_words('amount') }}),
        ', raised a duty that the current state would end; file it or review it'
    ) as detail
from outstanding

union all

select
    standing,
    row_id,
    batch_id,
    source_row,
    case
        when content_hash is null then known_batch_id else min(known_batch_id) over (partition by content_hash)
    end as known_batch_id,
    transaction_id,
    case
        when is_apart and content_hash is not null then min(row_id) over (partition by content_hash)
        when is_apart then row_id
    end as apart_row_id,
    report_type,
    duty,
    is_cash,
    facts_batch_id,
    nullif(business_date, {{ unknown_date() }}) as business_date,
    signs,
    reason,
    outcome,
    reasons as detail
from rejected
