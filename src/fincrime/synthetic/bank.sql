-- The bank's customers, accounts, branches and rates. Accounts are numbered from 0: every 25th
-- belongs to a company, and those past `accounts` are kept for planted cases.

-- A number from 0 up to 1, always the same for a seed, a row and a purpose.
create macro draw(n, purpose) as
(hash(hash(n::bigint * 101 + purpose) // 4096 + getvariable('seed')) % 1000003) / 1000003;

create macro pick(options, n, purpose) as options[1 + floor(draw(n, purpose) * len(options))::int];

create macro account_id(n) as 'A' || (1000000 + n);

create macro holder_id(n) as 'P' || (1000000 + n - if(n % 10 = 7 and n < getvariable('accounts'), 1, 0));

create macro is_company(n) as n % 25 = 0 and n < getvariable('accounts');

create macro money(units, currency) as case currency
    when 'JPY' then units::varchar
    when 'KWD' then (units::decimal(15, 0) * 0.001)::varchar
    else (units::decimal(15, 0) * 0.01)::varchar
end;

create table branches as
select
    'B0' || n as branch_id,
    suburb as branch_name,
    (10 * n + 2) || ' Station Street' as address_line,
    suburb,
    state,
    postcode,
    'AU' as country,
    'Australia/' || city as time_zone
from (
    values
    (0, 'Parramatta', 'NSW', '2150', 'Sydney'), (1, 'Newcastle', 'NSW', '2300', 'Sydney'),
    (2, 'Footscray', 'VIC', '3011', 'Melbourne'), (3, 'Geelong', 'VIC', '3220', 'Melbourne'),
    (4, 'Toowong', 'QLD', '4066', 'Brisbane'), (5, 'Fremantle', 'WA', '6160', 'Perth'),
    (6, 'Norwood', 'SA', '5067', 'Adelaide'), (7, 'Launceston', 'TAS', '7250', 'Hobart'),
    (8, 'Belconnen', 'ACT', '2617', 'Sydney'), (9, 'Palmerston', 'NT', '0830', 'Darwin')
) as sites (n, suburb, state, postcode, city);

create macro home_branch(n) as 'B0' || (n * 7 + n // 10) % 10;

create table numbers as select range as n from range(getvariable('accounts') + getvariable('spare_accounts'));

create table accounts as
select
    account_id(n) as account_id,
    null::varchar as valid_from,
    (40000000 + n)::varchar as account_number,
    '9990' || right(home_branch(n), 2) as bsb,
    if(is_company(n), 'CURRENT', pick(['SAVINGS', 'SAVINGS', 'CURRENT', 'CURRENT', 'OFFSET'], n, 1)) as account_type,
    'ACTIVE' as account_status,
    'AUD' as currency_code,
    if(is_company(n), 'BUSINESS', 'EVERYDAY') as product,
    home_branch(n) as branch_id,
    getvariable('first_day') - (30 + draw(n, 2) * 4000)::int as opened_date
from numbers;

create table parties as
select
    holder_id(numbers.n) as party_id,
    null::varchar as valid_from,
    case
        when not is_company(numbers.n) then if(numbers.n % 50 = 9, 'SOLE_TRADER', 'PERSON')
        else coalesce(['TRUST', 'PARTNERSHIP', 'ASSOCIATION'][1 + numbers.n // 25 % 8], 'COMPANY')
    end as party_type,
    if(is_company(numbers.n), '', pick(getvariable('given_names'), numbers.n, 3) || ' ')
    || pick(getvariable('family_names'), numbers.n, 4)
    || case party_type
        when 'COMPANY' then pick([' & Sons', ' Trading', ' Foods', ' Logistics'], numbers.n, 5) || ' Pty Ltd'
        when 'TRUST' then ' Family Trust'
        when 'PARTNERSHIP' then ' & Partners'
        when 'ASSOCIATION' then ' Social Club Inc'
        else ''
    end as legal_name,
    if(party_type = 'PERSON', null, (11000000000 + numbers.n)::varchar) as abn,
    if(is_company(numbers.n), null, date '1945-01-01' + (draw(numbers.n, 6) * 21000)::int) as birth_date,
    (1 + numbers.n % 180) || ' ' || pick(['Wattle Road', 'High Street', 'Banksia Avenue', 'Park Lane'], numbers.n, 7)
        as address_line,
    branches.suburb,
    branches.state,
    branches.postcode,
    branches.country,
    pick(['LOW', 'LOW', 'LOW', 'LOW', 'LOW', 'LOW', 'MEDIUM', 'MEDIUM', 'MEDIUM', 'HIGH'], numbers.n, 8) as risk_rating,
    'CLEAR' as sanctions_status
from numbers
inner join branches on branches.branch_id = home_branch(numbers.n)
where holder_id(numbers.n) = 'P' || (1000000 + numbers.n);

-- Some people move house along the way.
insert into parties
select
    * replace (
        (getvariable('first_day') + (draw(party_id[2:], 9) * getvariable('days'))::int)::varchar as valid_from,
        'Unit 3, ' || address_line as address_line
    )
from parties
where draw(party_id[2:], 10) < 0.03;

create table account_holders as
select
    account_id(n) as account_id,
    holder_id(n) as party_id,
    'PRIMARY' as holder_type
from numbers
union all
select
    account_id(n) as account_id,
    holder_id(n + 1) as party_id,
    'JOINT' as holder_type
from numbers
where n % 10 = 2 and n + 1 < getvariable('accounts')
union all
select
    account_id(n) as account_id,
    holder_id(n + 1) as party_id,
    'SIGNATORY' as holder_type
from numbers
where is_company(n) and n + 1 < getvariable('accounts');

create table exchange_rates as
select
    'AUD' as base_currency_code,
    quotes.code as quote_currency_code,
    (
        quotes.usual * (1 + 0.03 * sin(days.n / 23 + ascii(quotes.code)) + 0.004 * draw(days.n, ascii(quotes.code)))
    )::decimal(12, 4)
        as rate,
    getvariable('first_day') + (days.n - 7)::int as rate_at,
    'SYNTHETIC' as rate_source
from range(getvariable('days') + 14) as days (n)
cross join
    (values ('USD', 0.66), ('EUR', 0.6), ('GBP', 0.51), ('NZD', 1.1), ('JPY', 98), ('KWD', 0.2)) as quotes (code, usual)
where isodow(getvariable('first_day') + (days.n - 7)::int) <= 5;
