-- A test compares the two, and a tool that runs one model at a time runs it after this one.
-- depends_on: {{ ref('quarantine') }}

with batch_findings as (
    select * from {{ ref('int_batch_findings') }}
),

row_flags as (
    select flags.*
    from {{ ref('int_transaction_flags') }} as flags
    where not exists (
        select 1 from batch_findings
        where batch_findings.batch_id = flags.batch_id and batch_findings.rule_code = flags.rule_code
    )
),

judged_transactions as (
    select
        row_id,
        rule_code,
        'FLAG' as severity,
        detail,
        policy_version
    from row_flags
    union all
    select
        row_id,
        rule_code,
        severity,
        detail,
        policy_version
    from {{ ref('int_row_findings') }}
    where severity = 'REJECT'
    union all
    select
        row_id,
        rule_code,
        'REJECT' as severity,
        detail,
        policy_version
    from {{ ref('rule_lifecycle') }}
)

select
    'transactions' as feed,
    transactions.batch_id,
    transactions.source_row,
    transactions.transaction_id as record_id,
    judged_transactions.rule_code,
    judged_transactions.severity,
    judged_transactions.detail,
    judged_transactions.policy_version
from judged_transactions
inner join {{ ref('int_transaction_rows') }} as transactions on judged_transactions.row_id = transactions.row_id

union all

select
    'transactions' as feed,
    batch_id,
    null as source_row,
    null as record_id,
    rule_code,
    'FLAG' as severity,
    detail,
    policy_version
from batch_findings

union all

select
    feed,
    batch_id,
    source_row,
    record_id,
    rule_code,
    'REJECT' as severity,
    detail,
    null as policy_version
from {{ ref('int_rejected_feed_rows') }}

union all

select
    'exchange_rates' as feed,
    batch_id,
    source_row,
    record_id,
    rule_code,
    'FLAG' as severity,
    detail,
    null as policy_version
from {{ ref('rule_rate_jump') }}

union all

select
    feed,
    batch_id,
    source_row,
    record_id,
    rule_code,
    'FLAG' as severity,
    detail,
    null as policy_version
from {{ ref('int_file_findings') }}

union all

select
    feed,
    batch_id,
    source_row,
    record_id,
    rule_code,
    'FLAG' as severity,
    detail,
    null as policy_version
from {{ ref('int_reference_findings') }}

union all

select
    'balance_transactions' as feed,
    batch_id,
    source_row,
    transaction_id as record_id,
    lower(reason) as rule_code,
    'FLAG' as severity,
    case
        when reason = 'CURRENCY_MISMATCH' then concat('it is in ', currency_code, ', and its balance is not')
        else concat('no balance is reported for ', balance_id, ' on or after ', cast(activity_date as string))
    end as detail,
    null as policy_version
from {{ ref('int_placed_movements') }}
where reason is not null and transaction_id is not null
