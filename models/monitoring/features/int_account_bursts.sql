{{ config(materialized='restated', meta={'restate_by': 'business_date', 'lookback_days': 60, 'lookahead_days': 15}) }}

with flows as (
    select * from {{ ref('int_pair_history') }}
    where {{ restating_or_near() }}
),

days as (
    select
        case when sides.is_paying then flows.debit_account_id else flows.credit_account_id end as account_id,
        flows.business_date,
        flows.day_number,
        count(case when sides.is_paying and flows.is_one_off then 1 end) as payees,
        count(case when not sides.is_paying and flows.is_one_off then 1 end) as payers,
        count(*) as flow_count,
        sum(flows.reporting_amount) as turnover
    from flows
    cross join (values (true), (false)) as sides (is_paying)
    where case when sides.is_paying then flows.debit_account_id else flows.credit_account_id end is not null
    group by all
),

accounts as (
    select
        account_id,
        business_date,
        payees as payees_1,
        payers as payers_1,
        sum(payees) over days_5 as payees_5,
        sum(payers) over days_5 as payers_5,
        sum(payees) over days_15 as payees_15,
        sum(payers) over days_15 as payers_15,
        sum(payees) over days_31 as payees_31,
        sum(payers) over days_31 as payers_31,
        sum(payees) over days_76 as payees_76,
        sum(payers) over days_76 as payers_76,
        sum(flow_count) over days_76 as flow_count,
        sum(turnover) over days_76 as turnover
    from days
    window
        days_5 as {{ days_around(2, 2, 'account_id') }},
        days_15 as {{ days_around(7, 7, 'account_id') }},
        days_31 as {{ days_around(15, 15, 'account_id') }},
        days_76 as {{ days_around(60, 15, 'account_id') }}
),

bank_days as (
    select
        business_date,
        day_number,
        sum(payees + payers) as one_offs
    from days
    group by business_date, day_number
),

-- The bank's own calendar says how much of an account's usual activity was due in each span.
bank as (
    select
        business_date,
        one_offs + 1e0 as bank_1,
        sum(one_offs) over {{ days_around(2, 2) }} + 5e0 as bank_5,
        sum(one_offs) over {{ days_around(7, 7) }} + 15e0 as bank_15,
        sum(one_offs) over {{ days_around(15, 15) }} + 31e0 as bank_31,
        sum(one_offs) over {{ days_around(60, 15) }} + 76e0 as bank_76
    from bank_days
),

shares as (
    select
        accounts.*,
        bank.bank_1 / (bank.bank_76 - bank.bank_1) as share_1,
        bank.bank_5 / (bank.bank_76 - bank.bank_5) as share_5,
        bank.bank_15 / (bank.bank_76 - bank.bank_15) as share_15,
        bank.bank_31 / (bank.bank_76 - bank.bank_31) as share_31
    from accounts
    inner join bank on accounts.business_date = bank.business_date
)

-- Each burst counts the one-offs besides the day's own, against the account's rate outside that span.
select
    account_id,
    cast(payees_5 as int) as payees_5,
    cast(payers_5 as int) as payers_5,
    cast(payees_31 as int) as payees_31,
    cast(payers_31 as int) as payers_31,
    cast(payees_76 - payees_31 + payers_76 - payers_31 as int) as usual_one_offs,
    cast(flow_count as int) as flow_count,
    cast(turnover as decimal(30, 2)) as turnover,
    cast(greatest(
        {{ surprise('payees_1 - 1', '(payees_76 - payees_1 + 1) * share_1') }},
        {{ surprise('payees_5 - 1', '(payees_76 - payees_5 + 1) * share_5') }},
        {{ surprise('payees_15 - 1', '(payees_76 - payees_15 + 1) * share_15') }},
        {{ surprise('payees_31 - 1', '(payees_76 - payees_31 + 1) * share_31') }}
    ) as decimal(9, 2)) as payee_burst,
    cast(greatest(
        {{ surprise('payers_1 - 1', '(payers_76 - payers_1 + 1) * share_1') }},
        {{ surprise('payers_5 - 1', '(payers_76 - payers_5 + 1) * share_5') }},
        {{ surprise('payers_15 - 1', '(payers_76 - payers_15 + 1) * share_15') }},
        {{ surprise('payers_31 - 1', '(payers_76 - payers_31 + 1) * share_31') }}
    ) as decimal(9, 2)) as payer_burst,
    business_date
from shares
