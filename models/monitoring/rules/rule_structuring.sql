{{ config(materialized='restated', meta={'restate_by': 'business_date', 'lookback_days': 30}) }}

with attempts as (
    select * from {{ ref('attempts') }}
    where is_live and cash_direction is not null and {{ restating_or_before() }}
),

parameters as (
    select * from {{ ref('parameters') }}
    where rule_code = 'STRUCTURING' and coalesce(enabled, 1) = 1
),

duties as (
    select * from {{ ref('int_duties') }}
    where covers = 'CASH'
),

constants as (
    select
        5 as least_percent_of_threshold,
        3 as short_span_days,
        30 as longest_window_days,
        55 as base_score,
        4 as score_for_each_piece,
        10 as score_for_spreading,
        95 as most_score
),

-- Amounts near the threshold over the whole window, one fewer of them in a short span, or any amounts in one day.
kinds as (
    select * from (values ('WHOLE_WINDOW'), ('SHORT_SPAN'), ('ONE_DAY')) as listed (kind)
),

cash as (
    select
        attempts.*,
        parameters.window_days,
        parameters.min_count,
        duties.threshold,
        attempts.reporting_cash_amount * 100 >= parameters.min_percent * duties.threshold as is_near_threshold,
        coalesce(attempts.credit_account_id, attempts.debit_account_id) as account_id,
        case when attempts.cash_direction = 'RECEIVED' then attempts.payee_id else attempts.payer_id end as customer_id
    from attempts
    cross join constants
    inner join parameters
        on
            attempts.transaction_type = parameters.transaction_type and attempts.channel = parameters.channel
            and attempts.business_date >= parameters.valid_from and attempts.business_date < parameters.valid_to
    inner join duties on attempts.business_date >= duties.valid_from and attempts.business_date < duties.valid_to
    where
        attempts.reporting_cash_amount < duties.threshold
        and attempts.reporting_cash_amount * 100 >= duties.threshold * constants.least_percent_of_threshold
),

-- Its holder's id may change, or be unknown for a time.
shifting_accounts as (
    select account_id from cash
    group by account_id
    having min(coalesce(customer_id, '')) <> max(coalesce(customer_id, ''))
),

joint_cash as (
    select
        cash.*,
        holdings.party_id
    from cash
    inner join {{ ref('int_holdings') }} as holdings
        on cash.account_id = holdings.account_id and {{ in_force('holdings', 'cash.transaction_at') }}
    where holdings.is_holder and (holdings.party_id is distinct from cash.customer_id)
),

-- Cash counts against the customer, the account and its other holders, and whoever carried it for them.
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
        customer_id as party_id,
        'account ' || account_id as subject,
        false as is_courier
    from cash
    where customer_id is not null and account_id in (select shifting_accounts.account_id from shifting_accounts)
    union all
    select
        *,
        'party ' || party_id as subject,
        false as is_courier
    from joint_cash
    union all
    select
        cash.*,
        cash.conductor_id as party_id,
        'party ' || cash.conductor_id as subject,
        true as is_courier
    from cash
    left join joint_cash on cash.transaction_id = joint_cash.transaction_id and cash.conductor_id = joint_cash.party_id
    where
        cash.conductor_id is not null and (cash.conductor_id is distinct from cash.customer_id)
        and joint_cash.party_id is null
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

-- Where segments give a day different parameters, the most sensitive apply.
days as (
    select
        subject,
        cash_direction,
        business_date,
        settlement_date,
        threshold,
        most_in_a_day,
        max(window_days) as window_days,
        min(min_count) as min_count
    from bounded
    where {{ restating() }}
    group by subject, cash_direction, business_date, settlement_date, threshold, most_in_a_day
),

tests as (
    select
        days.*,
        kinds.kind,
        days.business_date - constants.longest_window_days + 1 as earliest_date,
        case kinds.kind
            when 'WHOLE_WINDOW' then days.window_days
            when 'SHORT_SPAN' then least(constants.short_span_days, days.window_days)
            else 1
        end as span_days
    from days
    cross join kinds
    cross join constants
    where kinds.kind <> 'ONE_DAY' or days.most_in_a_day >= days.threshold
),

counted as (
    select
        events.*,
        kinds.kind
    from events
    cross join kinds
    where events.is_near_threshold or kinds.kind = 'ONE_DAY'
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
        -- An account's pattern goes by the customer who began it, and so joins any alert that they have.
        nullif(min_by(
            coalesce(events.party_id, ''), concat(cast(events.business_date as string), events.transaction_id)
        ) over test, '') as party_id,
        min(coalesce(events.party_id, '')) over test = max(events.party_id) over test as is_one_party,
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
            and events.business_date between tests.earliest_date and tests.business_date
    where
        events.business_date > tests.business_date - tests.span_days
        or abs({{ day_number('events.settlement_date') }} - {{ day_number('tests.settlement_date') }}) < tests.span_days
    window
        test as (
            partition by tests.subject, tests.cash_direction, tests.business_date, tests.settlement_date, tests.kind
        )
),

scored as (
    select
        windows.*,
        windows.is_many_accounts or windows.is_many_branches as is_spread,
        least(
            constants.base_score + constants.score_for_each_piece * windows.cash_count
            + case
                when windows.is_many_accounts or windows.is_many_branches then constants.score_for_spreading else 0
            end,
            constants.most_score
        ) as score
    from windows
    cross join constants
)

select
    'STRUCTURING' as rule_code,
    business_date,
    party_id,
    account_id,
    transaction_id,
    cast(score as int) as score,
    concat(
        upper(substr(subject, 1, 1)), substr(subject, 2), ' made ', cast(cash_count as string),
        case when cash_direction = 'RECEIVED' then ' cash deposits' else ' cash withdrawals' end,
        ' totalling ', {{ total_words('total') }}, ', initiated or settled within ', {{ days_words('span_days') }},
        case when is_many_branches then ' at several branches' else '' end,
        case when is_many_accounts then ' on several accounts' else '' end,
        ', each under the threshold of ', {{ number_words('threshold') }}, '.'
    ) as reason
from scored
where
    total >= threshold and not coalesce(subject like 'account %' and is_one_party, false)
    -- One account's cash is already its customer's alert.
    and (not is_courier or (is_many_accounts is distinct from false))
    and case kind
        when 'WHOLE_WINDOW' then cash_count >= min_count
        when 'SHORT_SPAN' then cash_count >= min_count - 1
        else cash_count >= min_count or (cash_count >= min_count - 1 and is_spread)
    end
