{{ config(materialized='restated', meta={'restate_by': 'business_date'}) }}

-- As a CTE, these rows would be buffered whole, where each scan reads only a column or two.
{% set facts = '(select * from ' ~ ref('fct_transactions') ~ ' where ' ~ restating() ~ ') as facts' %}

select
    row_id,
    business_date,
    'account_unknown' as rule_code,
    concat('no version of account ', concat_ws(
        ' or ',
        case when debit_account_key < 0 then debit_account_id end,
        case when credit_account_key < 0 then credit_account_id end
    ), ' covers its time') as detail,
    cast(null as string) as policy_version
from {{ facts }}
where debit_account_key < 0 or credit_account_key < 0

union all

select
    row_id,
    business_date,
    'party_unknown' as rule_code,
    concat('no version of party ', concat_ws(
        ' or ',
        case when payer_key < 0 then payer_id end,
        case when payee_key < 0 then payee_id end,
        case when initiator_key < 0 then initiator_id end
    ), ' covers its time') as detail,
    cast(null as string) as policy_version
from {{ facts }}
where payer_key < 0 or payee_key < 0 or initiator_key < 0

union all

select
    row_id,
    business_date,
    'branch_unknown' as rule_code,
    concat('no version of branch ', branch_id, ' covers its time') as detail,
    cast(null as string) as policy_version
from {{ facts }}
where branch_key < 0

union all

select
    row_id,
    business_date,
    'party_missing' as rule_code,
    concat('nothing identifies the ', concat_ws(
        ' or the ', case when is_payer_missing then 'payer' end, case when is_payee_missing then 'payee' end
    )) as detail,
    cast(null as string) as policy_version
from {{ facts }}
where is_payer_missing or is_payee_missing

union all

select
    row_id,
    business_date,
    'rate_missing' as rule_code,
    concat('no usable rate converts ', currency_code, ' to ', reporting_currency_code, ' at its time') as detail,
    cast(null as string) as policy_version
from {{ facts }}
where reporting_amount is null

union all

select
    row_id,
    business_date,
    'reversal_unlinked' as rule_code,
    coalesce(
        'it reverses ' || reverses_transaction_id || ', which has not been accepted',
        'its status is REVERSED, but it names no original and no reversal names it'
    ) as detail,
    cast(null as string) as policy_version
from {{ facts }}
where not is_reversal and (reverses_transaction_id is not null or (status = 'REVERSED' and not is_reversed))
