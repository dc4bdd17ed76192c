{{ config(materialized='view') }}

select
    rule_code,
    business_date,
    cast(null as string) as party_id,
    account_id,
    transaction_id,
    score,
    concat(
        'Account ', account_id, ' received ', {{ total_words('total') }}, ' from ', cast(new_count as string),
        ' new payers within ', {{ days_words('span_days') }}, ', against ', cast(count_before as string),
        ' new payers in the 60 days before.'
    ) as reason
from {{ ref('int_fans') }}
where rule_code = 'FAN_IN'
