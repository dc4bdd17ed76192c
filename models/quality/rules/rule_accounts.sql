select
    row_id,
    business_date,
    'pays_itself' as rule_code,
    concat('account ', debit_account_id, ' is on both its sides, so one of them may be wrong') as detail,
    cast(null as string) as policy_version
from {{ ref('fct_transactions') }}
where debit_account_id = credit_account_id

union all

select
    row_id,
    business_date,
    'account_ambiguous' as rule_code,
    concat('its account number could be that of ', account_choices, ', so it is linked to neither') as detail,
    cast(null as string) as policy_version
from {{ ref('int_message_rows') }}
where account_choices is not null

union all

select
    row_id,
    business_date,
    'details_assumed' as rule_code,
    detail,
    cast(null as string) as policy_version
from {{ ref('int_assumed_reports') }}
