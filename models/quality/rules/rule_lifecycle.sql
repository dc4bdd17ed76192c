select
    row_id,
    business_date,
    'settled_is_final' as rule_code,
    concat(
        'it differs from the SETTLED state in batch ', cast(settled_batch_id as string), ', row ',
        cast(settled_source_row as string), '; undo a settled transaction with a reversal'
    ) as detail,
    cast(null as string) as policy_version
from {{ ref('int_repeated_transactions') }}
where outcome = 'QUARANTINED'
