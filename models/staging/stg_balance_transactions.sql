{{ config(materialized='restated', meta={'restate_by': 'batch_id', 'append_only': true}) }}

with staged as (
    {{ appended_feed('balance_transactions', 'transaction_id') }}
),

compared as (
    select
        *,
        problems is null and content_hash <> first_value(content_hash) over (
            partition by problems is null, transaction_id order by row_id
        ) as is_id_reused
    from staged
)

select
    row_id,
    batch_id,
    source_row,
    content_batch_id,
    transaction_id,
    balance_id,
    effective_date,
    type,
    amount,
    currency_code,
    rewards_amount,
    principal_amount,
    interest_amount,
    fee_amount,
    is_id_reused,
    case
        when is_id_reused
            then concat('id_reused: transaction_id "', transaction_id, '" already names a different movement')
        else problems
    end as problems,
    case when is_id_reused then 'QUARANTINED' else outcome end as outcome
from compared
