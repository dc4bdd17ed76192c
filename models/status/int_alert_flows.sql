{{ config(materialized='view') }}

select
    alerts.alert_id,
    facts.reporting_amount,
    facts.transaction_at,
    {{ to_local('facts.transaction_at', 'facts.time_zone') }} as local_time,
    case
        when alerts.account_id = facts.credit_account_id then 'in'
        when alerts.account_id = facts.debit_account_id or facts.credit_account_id is null then 'out'
        when facts.debit_account_id is null then 'in'
        else 'between others'
    end as flow
from {{ ref('alerts') }} as alerts
inner join {{ ref('alert_transactions') }} as evidence on alerts.alert_id = evidence.alert_id
inner join {{ ref('fct_transactions') }} as facts on evidence.transaction_id = facts.transaction_id
