-- A monitoring rule gives one row for each piece of evidence. fincrime groups them into alerts.
-- A monitoring_parameters file can change min_amount, from a date or for a channel.
select
    rule_code,
    business_date,
    cast(null as string) as party_id,
    coalesce(credit_account_id, debit_account_id) as account_id,
    transaction_id,
    40 as score,
    concat('A cheque was for ', reporting_currency_code, ' ', cast(reporting_amount as string), '.') as reason
from ({{ fincrime.monitored('CUSTOM_LARGE_CHEQUE', ref('attempts'), defaults={'min_amount': 50000}) }}) as monitored
where transaction_type = 'CHEQUE' and reporting_amount >= min_amount
