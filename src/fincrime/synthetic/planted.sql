-- Puts the spare accounts in the states that their cases need, and lists everything planted.

update accounts set account_status = 'DORMANT'
where account_id in (
    select account_id(planted.account) from planted
    where planted.typology = 'DORMANT_ACCOUNT'
);

update accounts set account_status = 'FROZEN'
where account_id in (
    select account_id(planted.account) from planted
    where planted.typology = 'RESTRICTED_ACCOUNT'
);

update parties set sanctions_status = 'CONFIRMED_MATCH'
where party_id in (
    select holder_id(planted.account) from planted
    where planted.typology = 'SANCTIONED_PARTY'
);

create view planted_list as
select
    'CASE' || case_id as case_id,
    typology,
    if(typology in ('BAD_ROW', 'THRESHOLD_CASH'), 0, 1) as label,
    account_id(account) as account_id,
    transaction_id
from planted

union all

select distinct
    kind || '-' || account_id(if(kind = 'WAGES', debit, credit)) as case_id,
    kind as typology,
    0 as label,
    account_id(if(kind = 'WAGES', debit, credit)) as account_id,
    null as transaction_id
from routine
where kind <> 'MONTH_END'

union all

select
    'BREAK' as case_id,
    'BALANCE_BREAK' as typology,
    0 as label,
    account_id(13) as account_id,
    null as transaction_id
where getvariable('days') >= 7;
