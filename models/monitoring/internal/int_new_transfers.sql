{{ config(materialized='restated', meta={'restate_by': 'business_date', 'lookback_days': 30}) }}

-- The counts let a rule pass over quiet accounts and hubs before it joins anything.
select
    *,
    count(*) over {{ last_days(30, 'payee') }} as payee_new_payers,
    count(*) over {{ last_days(30, 'payer') }} as payer_new_payees
from {{ ref('int_transfers') }}
where {{ restating_or_before() }} and is_new_pair
