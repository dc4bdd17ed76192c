{% set parts = balance_parts() %}
{% set rolled = {
    'DEPOSIT': ['balance', 'rewards_balance', 'interest_accrued_balance', 'dispute_balance', 'charge_off_balance'],
    'CREDIT': ['balance', 'rewards_balance', 'dispute_balance', 'charge_off_balance']
        + parts.balance + parts.dispute_balance + parts.charge_off_balance,
} %}
{% set ceilings = zip(['past_due_balance'] + parts.past_due_balance, ['balance'] + parts.balance) | list %}

with check_codes as (
    select * from (
        values
        {% for type, names in rolled.items() %}
            {% for name in names %}('{{ type }}', '{{ name }}', 'ROLL_FORWARD'),
            {% endfor %}
        {% endfor %}
        {% for whole in parts %}('CREDIT', '{{ whole }}_components', 'SUM'),
        {% endfor %}
        {% for past_due, _ in ceilings %}('CREDIT', '{{ past_due }}_ceiling', 'CEILING'),
        {% endfor %}
        ('CREDIT', 'past_due_charged_off', 'CEILING')
    ) as listed (balance_type, check_code, kind)
),

own_movements as (
    select distinct balance_id from {{ ref('stg_balance_transactions') }}
    where outcome = 'ACCEPTED'
),

measured as (
    select
        reports.balance_id,
        reports.account_id,
        reports.balance_date,
        reports.currency_code,
        check_codes.check_code,
        check_codes.kind,
        case
            when check_codes.kind <> 'ROLL_FORWARD' then null
            when reports.previous_date is null then 'it is the opening balance'
            when reports.previous_currency_code <> reports.currency_code then 'the currency changed'
            when own_movements.balance_id is null and check_codes.check_code <> 'balance'
                then 'it has no balance_transactions'
        end as obstacle,
        case check_codes.check_code
            {% for name in balance_columns() if not name.startswith('past_due') %}
                when '{{ name }}'
                    then
                        reports.previous_{{ name }}
                        + case when activity.balance_id is null then 0 else activity.{{ name }} end
            {% endfor %}
            {% for whole, names in parts.items() %}
                when '{{ whole }}_components' then reports.{{ names | join(' + reports.') }}
            {% endfor %}
            {% for past_due, owed in ceilings %}
                -- Nothing past due on an overpaid balance is in order.
                when '{{ past_due }}_ceiling'
                    then
                        case
                            when reports.{{ past_due }} = 0 and reports.{{ owed }} < 0 then 0 else reports.{{ owed }}
                        end
            {% endfor %}
            -- What is charged off must leave the past-due amount.
            else case
                when reports.charge_off_balance is null then null
                when activity.charged_off > 0 and reports.previous_past_due_balance > 0
                    then greatest(reports.previous_past_due_balance - activity.charged_off, 0)
                when reports.charge_off_balance > 0 then greatest(reports.balance, 0)
                else reports.past_due_balance
            end
        end as expected,
        case check_codes.check_code
            {% for name in balance_columns() if not name.startswith('past_due') %}
                when '{{ name }}' then reports.{{ name }}
            {% endfor %}
            {% for whole in parts %}
                when '{{ whole }}_components' then reports.{{ whole }}
            {% endfor %}
            {% for past_due, _ in ceilings %}
                when '{{ past_due }}_ceiling' then reports.{{ past_due }}
            {% endfor %}
            else reports.past_due_balance
        end as actual
    from {{ ref('int_reported_balances') }} as reports
    inner join check_codes on reports.balance_type = check_codes.balance_type
    left join {{ ref('int_balance_activity') }} as activity
        on reports.balance_id = activity.balance_id and reports.balance_date = activity.balance_date
    left join own_movements on reports.balance_id = own_movements.balance_id
),

explained as (
    select
        *,
        case
            when actual is null then 'the balance does not report it'
            when obstacle is not null then obstacle
            when expected is null then 'a column that it needs was not supplied'
        end as not_run_reason
    from measured
)

select
    balance_id,
    account_id,
    balance_date,
    check_code,
    case
        when not_run_reason is not null then 'NOT_RUN'
        when actual = expected or (kind = 'CEILING' and actual < expected) then 'PASSED'
        else 'FAILED'
    end as outcome,
    not_run_reason,
    cast(case when not_run_reason is null then expected end as decimal(30, 8)) as expected,
    cast(actual as decimal(30, 8)) as actual,
    currency_code
from explained
