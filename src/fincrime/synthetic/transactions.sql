-- Everyday spending, then every transaction in the feed's shape. `everyday` counts the rows still to
-- be filled, and a few of them restate or reverse the row before.

create macro everyday_type(u) as case
    when u < 0.62 then 'EFTPOS'
    when u < 0.71 then 'BPAY'
    when u < 0.77 then 'DIRECT_DEBIT'
    when u < 0.84 then 'ATM_WITHDRAWAL'
    when u < 0.852 then 'ATM_DEPOSIT'
    when u < 0.864 then 'CASH_DEPOSIT'
    when u < 0.874 then 'CASH_WITHDRAWAL'
    when u < 0.95 then 'INTERNAL_TRANSFER'
    when u < 0.965 then 'DIRECT_CREDIT'
    when u < 0.98 then 'NPP'
    when u < 0.99 then 'SWIFT_TRANSFER'
    when u < 0.994 then 'WIRE_TRANSFER'
    when u < 0.995 then 'RTGS'
    else 'CHEQUE'
end;

create macro typical_cents(kind) as case
    when kind = 'EFTPOS' then 3000
    when kind in ('BPAY', 'DIRECT_DEBIT', 'INTERNAL_TRANSFER', 'ATM_WITHDRAWAL') then 11000
    when kind in ('ATM_DEPOSIT', 'DIRECT_CREDIT', 'NPP', 'CHEQUE') then 35000
    when kind = 'RTGS' then 4000000
    else 80000
end;

create view everyday as
with copies as (
    select
        slot,
        case
            when slot % 50 = 49 then 'PENDING'
            when slot % 700 = 351 then 'REVERSAL'
            when slot % 3000 = 1020 then 'REPEAT'
        end as twist,
        slot - if(twist is null, 0, 1) as n
    from range(getvariable('everyday')) as slots (slot)
),

drawn as (
    select
        *,
        everyday_type(draw(n, 30)) as transaction_type,
        -- Squaring skews the activity towards the low-numbered accounts.
        if(draw(n, 29) < getvariable('hub_share'), 0, floor(draw(n, 31) ** 2 * getvariable('accounts')))::bigint
            as customer,
        transaction_type in ('ATM_DEPOSIT', 'CASH_DEPOSIT', 'DIRECT_CREDIT', 'NPP')
        or (transaction_type in ('SWIFT_TRANSFER', 'WIRE_TRANSFER', 'CHEQUE') and draw(n, 32) < 0.5) as is_incoming,
        transaction_type = 'SWIFT_TRANSFER' or (transaction_type in ('EFTPOS', 'CASH_DEPOSIT') and draw(n, 33) < 0.02)
            as is_foreign,
        1
        + (typical_cents(transaction_type) * exp(2.2 * (draw(n, 34) + draw(n, 35) + draw(n, 36) - 1.5)))::bigint
            as cents
    from copies
)

select
    'T' || (100000000 + n) as transaction_id,
    getvariable('first_day') + (n * getvariable('days') // getvariable('everyday'))::int
    + to_seconds((25200 + 27000 * (draw(n, 37) + draw(n, 38)))::int) as initiated,
    transaction_type,
    case
        when transaction_type = 'EFTPOS' then 'EFTPOS_TERMINAL'
        when transaction_type like 'ATM%' then 'ATM'
        when transaction_type like 'CASH%' or transaction_type = 'CHEQUE' then 'BRANCH'
        when transaction_type like 'DIRECT%' then 'DIRECT_ENTRY'
        when transaction_type = 'SWIFT_TRANSFER' then 'SWIFT'
        else pick(['MOBILE_BANKING', 'MOBILE_BANKING', 'ONLINE_BANKING'], n, 39)
    end as channel,
    if(transaction_type like 'ATM%', (cents // 2000 + 1) * 2000, cents) as units,
    if(is_foreign, pick(['USD', 'USD', 'NZD', 'NZD', 'EUR', 'GBP', 'JPY', 'KWD'], n, 40), 'AUD') as currency_code,
    if(is_incoming, null, customer) as debit,
    case
        when is_incoming then customer
        -- Each customer pays the same two friends.
        when transaction_type = 'INTERNAL_TRANSFER'
            then
                (customer + 1 + floor(draw(customer * 2 + n % 2, 41) * (getvariable('accounts') - 1))::bigint)
                % getvariable('accounts')
    end as credit,
    case
        when transaction_type = 'SWIFT_TRANSFER' then pick(['NZ', 'US', 'GB', 'SG', 'JP', 'DE'], customer, 42)
        when transaction_type = 'WIRE_TRANSFER' then 'AU'
    end as far_country,
    case
        when
            transaction_type in ('BPAY', 'DIRECT_DEBIT')
            then pick(['Metro Water', 'Southern Power', 'Coastal Telecom'], n, 43)
        when
            transaction_type not like '%ATM%'
            and transaction_type not in ('EFTPOS', 'INTERNAL_TRANSFER', 'CASH_DEPOSIT', 'CASH_WITHDRAWAL')
            then pick(getvariable('family_names'), customer, 44) || ' Holdings'
    end as far_name,
    if(transaction_type = 'EFTPOS', 'M' || floor(draw(n, 45) ** 3 * 5000)::int, null) as merchant_id,
    case
        when transaction_type = 'BPAY' then 'Bill ' || n % 9973
        when
            transaction_type = 'INTERNAL_TRANSFER'
            then pick(['Dinner', 'Tickets', 'Thanks, as agreed', 'Groceries'], n, 46)
    end as reference,
    case
        when twist = 'PENDING' then 'PENDING'
        when twist = 'REVERSAL' then 'REVERSED'
        when n % 700 = 350 or draw(n, 47) >= 0.012 then 'SETTLED'
        else pick(['FAILED', 'FAILED', 'CANCELLED'], n, 48)
    end as status
from drawn;

create view activity as
from everyday
union all by name
select
    * exclude (kind),
    'R' || (100000000 + rowid) as transaction_id,
    upper(kind[1]) || lower(replace(kind[2:], '_', ' ')) as reference
from routine
union all by name
from planted;

create table transactions as
with sided as (
    select
        * replace (coalesce(status, 'SETTLED') as status, coalesce(currency_code, 'AUD') as currency_code),
        coalesce(status = 'REVERSED', false) as is_reversal,
        if(is_reversal, credit, debit) as payer,
        if(is_reversal, debit, credit) as payee,
        transaction_type like 'CASH%' or transaction_type like 'ATM%' as is_cash,
        initiated + to_minutes(if(is_reversal, 20, 0)) as started,
        -- A walk-in changes foreign notes, and puts nothing in an account.
        transaction_type = 'CASH_DEPOSIT'
        and transaction_id like 'T%'
        and coalesce(currency_code, 'AUD') = 'NZD' as is_exchange,
        if(transaction_type = 'SWIFT_TRANSFER', 'EXMP' || far_country || '2X', null) as far_bic,
        if(transaction_type = 'SWIFT_TRANSFER', (hash(far_name) % 100000000)::varchar, null) as far_account,
        if(far_country <> 'AU', '1 Harbour Road, ' || far_country, null) as far_address
    from activity
)

select
    transaction_id || if(is_reversal, 'R', '') as transaction_id,
    started as transaction_at,
    coalesce(stated_amount, money(units, currency_code)) as amount,
    currency_code,
    transaction_type,
    channel,
    status,
    if(status in ('SETTLED', 'REVERSED'), started + to_minutes(coalesce(minutes_to_settle, if(is_cash, 0, 45))), null)
        as settled_at,
    if(
        transaction_type = 'SWIFT_TRANSFER' and not is_reversal,
        started + to_minutes(if(status = 'PENDING', 0, 45)),
        null
    )
        as recorded_at,
    if(is_reversal, 'Reversal of ' || transaction_id, reference) as reference,
    -- A machine does not see who feeds it.
    if(payer is null and is_cash and transaction_type <> 'ATM_DEPOSIT', holder_id(coalesce(carrier, payee)), null)
        as payer_id,
    if(payee is null and is_cash, holder_id(payer), null) as payee_id,
    if(reference = 'Takings' and payee + 1 < getvariable('accounts'), holder_id(payee + 1), null) as conductor_id,
    if(is_exchange, null, account_id(payer)) as debit_account_id,
    if(is_exchange, null, account_id(payee)) as credit_account_id,
    if(is_cash, coalesce(branch_id, home_branch(coalesce(debit, credit))), null) as branch_id,
    if(payer is null, far_country, null) as payer_country,
    if(payee is null, far_country, null) as payee_country,
    if(payer is null, far_name, null) as payer_name,
    if(payee is null, far_name, null) as payee_name,
    if(payer is null, far_address, null) as payer_address,
    if(payee is null, far_address, null) as payee_address,
    if(payer is null, far_account, null) as payer_account,
    if(payee is null, far_account, null) as payee_account,
    if(payer is null, far_bic, null) as payer_bic,
    if(payee is null, far_bic, null) as payee_bic,
    merchant_id,
    if(transaction_type = 'SWIFT_TRANSFER', md5(getvariable('seed') || transaction_id)::uuid::varchar, null) as uetr,
    'CORE' as source_system,
    'API' as capture_method
from sided;
