-- What comes round on a cycle: wages, rent, a shop's takings, fees and interest.

create table days as
select
    range::int as n,
    getvariable('first_day') + range::int as on_date
from range(getvariable('days'));

create table customers as
select
    n,
    floor(draw(n, 20) * ceil(getvariable('accounts') / 25))::bigint * 25 as employer,
    floor(draw(n, 21) * (getvariable('accounts') // 40))::bigint * 40 + 1 as landlord
from range(getvariable('accounts')) as numbers (n);

create table routine as
select
    days.on_date + to_hours(6) as initiated,
    'DIRECT_CREDIT' as transaction_type,
    'DIRECT_ENTRY' as channel,
    (140000 + draw(customers.n, 22) ** 2 * 450000)::bigint as units,
    customers.employer as debit,
    customers.n as credit,
    'WAGES' as kind
from customers
inner join days on days.n % 14 = customers.employer // 25 % 14
where not is_company(customers.n) and draw(customers.n, 23) < 0.6

union all

select
    days.on_date + to_hours(7) as initiated,
    'INTERNAL_TRANSFER' as transaction_type,
    'ONLINE_BANKING' as channel,
    (35 + draw(customers.n, 24) * 45)::bigint * 1000 as units,
    customers.n as debit,
    customers.landlord as credit,
    'RENT' as kind
from customers
inner join days on days.n % 7 = customers.n % 7
where not is_company(customers.n) and customers.n <> customers.landlord and draw(customers.n, 25) < 0.13

union all

select
    days.on_date + to_minutes(900 + customers.n % 90) as initiated,
    'CASH_DEPOSIT' as transaction_type,
    'BRANCH' as channel,
    (
        (60000 + draw(customers.n * 4000 + days.n, 26) * 380000)
        + if(draw(customers.n * 4000 + days.n, 27) < 0.06, 1000000, 0)
    )::bigint // 5 * 5 as units,
    null as debit,
    customers.n as credit,
    'TAKINGS' as kind
from customers
cross join days
where customers.n % 75 = 0 and isodow(days.on_date) <= 5

union all

select
    days.on_date + to_hours(23) as initiated,
    if(customers.n % 2 = 0, 'FEE', 'INTEREST') as transaction_type,
    'INTERNAL_SYSTEM' as channel,
    if(customers.n % 2 = 0, 500, 1 + (draw(customers.n, 28) * 4000)::bigint) as units,
    if(customers.n % 2 = 0, customers.n, null) as debit,
    if(customers.n % 2 = 0, null, customers.n) as credit,
    'MONTH_END' as kind
from customers
inner join days on days.on_date = last_day(days.on_date)
where customers.n % 5 < 2;
