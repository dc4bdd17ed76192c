with refused as (
    select
        *,
        {{ row_name('standing_batch_id', 'standing_source_row') }} as standing_row
    from {{ ref('int_repeated_transactions') }}
    where outcome = 'QUARANTINED'
)

select
    row_id,
    business_date,
    case when is_same_transaction then 'settled_is_final' else 'id_reused' end as rule_code,
    case
        when is_same_transaction
            then concat(
                'it differs from the SETTLED state in ', standing_row, '; undo a settled transaction with a reversal, ',
                'or if that state was mis-keyed, review this row with accept_correction'
            )
        else concat(
            'its id already names a different transaction, in ', standing_row, ', which stands; load this one ',
            'under an id of its own and review this row, or void the batch that is wrong'
        )
    end as detail,
    cast(null as string) as policy_version
from refused
