{{ config(meta={'restate_by': 'business_date', 'lookback_days': 30}) }}

with cash as (
    select
        monitored.*,
        duties.threshold,
        monitored.reporting_cash_amount * 100 >= monitored.min_percent * duties.threshold as is_near_threshold,
        coalesce(monitored.credit_account_id, monitored.debit_account_id) as account_id,
        case when monitored.cash_direction = 'RECEIVED' then monitored.payee_id else monitored.payer_id end
            as customer_id
    from ({{ monitored('STRUCTURING', ref('int_attempts')) }}) as monitored
    inner join {{ ref('int_duties') }} as duties
        on duties.covers = 'CASH' and {{ in_force('duties', 'monitored.business_date') }}
    where
        monitored.is_live and monitored.cash_direction is not null
        and monitored.reporting_cash_amount < duties.threshold
        and monitored.reporting_cash_amount * 20 >= duties.threshold
),

-- Cash counts against the customer, and against whoever carried it for them.
events as (
    select
        *,
        customer_id as party_id,
        coalesce('party ' || customer_id, 'account ' || account_id) as subject,
        false as is_courier
    from cash
    union all
    select
        *,
        conductor_id as party_id,
        'party ' || conductor_id as subject,
        true as is_courier
    from cash
    where conductor_id is not null and (conductor_id is distinct from customer_id)
),

-- No day can hold more than this, which spares most days the search for pieces that add up.
bounded as (
    select
        *,
        sum(reporting_cash_amount) over (partition by subject, cash_direction, business_date)
        + sum(reporting_cash_amount) over (partition by subject, cash_direction, settlement_date)
        - sum(reporting_cash_amount) over (partition by subject, cash_direction, business_date, settlement_date)
            as most_in_a_day
    from events
),

days as (
    {{ days_to_judge('bounded', 'subject, cash_direction, settlement_date, threshold, most_in_a_day') }}
),

-- Amounts near the threshold over the whole window, two of them within three days, or any in one day.
tests as (
    select
        days.*,
        case kinds.kind when 1 then days.window_days when 2 then least(3, days.window_days) else 1 end as span_days,
        kinds.kind
    from days
    cross join (values (1), (2), (3)) as kinds (kind)
    where kinds.kind < 3 or days.most_in_a_day >= days.threshold
),

counted as (
    select
        events.*,
        kinds.kind
    from events
    cross join (values (1), (2), (3)) as kinds (kind)
    where events.is_near_threshold or kinds.kind = 3
),

windows as (
    select
        tests.subject,
        tests.cash_direction,
        tests.business_date,
        tests.kind,
        tests.span_days,
        tests.min_count,
        tests.threshold,
        events.party_id,
        events.account_id,
        events.transaction_id,
        events.reporting_currency_code,
        count(*) over test as cash_count,
        sum(events.reporting_cash_amount) over test as total,
        min(events.account_id) over test <> max(events.account_id) over test as is_many_accounts,
        min(events.branch_id) over test <> max(events.branch_id) over test as is_many_branches,
        min(events.is_courier) over test as is_courier
    from tests
    inner join counted as events
        on
            tests.subject = events.subject and tests.cash_direction = events.cash_direction and tests.kind = events.kind
            and events.business_date between tests.business_date - 29 and tests.business_date
    where
        events.business_date > tests.business_date - tests.span_days
        or abs({{ day_number('events.settlement_date') }} - {{ day_number('tests.settlement_date') }}) < tests.span_days
    window
        test as (
            partition by tests.subject, tests.cash_direction, tests.business_date, tests.settlement_date, tests.kind
        )
)

select
    'STRUCTURING' as rule_code,
    business_date,
    party_id,
    account_id,
    transaction_id,
    cast(least(55 + 4 * cash_count + case when is_many_accounts or is_many_branches then 10 else 0 end, 95) as int)
        as score,
    concat(
        upper(substr(subject, 1, 1)), substr(subject, 2), ' made ', cast(cash_count as string),
        case when cash_direction = 'RECEIVED' then ' cash deposits' else ' cash withdrawals' end,
        ' totalling ', {{ total_words('total') }}, ', initiated or settled within ', {{ days_words('span_days') }},
        case when is_many_branches then ' at several branches' else '' end,
        case when is_many_accounts then ' on several accounts' else '' end,
        ', each under the threshold of ', {{ number_words('threshold') }}, '.'
    ) as reason
from windows
where
    total >= threshold
    -- One account's cash is already its customer's alert.
    and (not is_courier or (is_many_accounts is distinct from false))
    and case kind
        when 1 then cash_count >= min_count
        when 2 then cash_count >= min_count - 1
        else cash_count >= min_count or (cash_count >= min_count - 1 and (is_many_accounts or is_many_branches))
    end
