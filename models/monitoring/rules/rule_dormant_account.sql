-- A silence has no longest length, so this rule is rebuilt whole. It starts from one row for each
-- account and month, since any gap long enough to matter lies between two of those.
with months as (
    select
        account_id,
        min(business_date) as first_date,
        max(business_date) as last_date
    from {{ ref('int_account_days') }}
    where has_customer_activity
    group by account_id, year(business_date), month(business_date)
),

records as (
    select min(first_date) as start_date from months
),

opened as (
    select
        account_id,
        max(opened_date) as opened_date
    from {{ ref('int_account_versions') }}
    group by account_id
),

gaps as (
    select
        months.account_id,
        months.first_date as woke_date,
        {{ day_number('months.first_date') }} - {{ day_number('coalesce(
            lag(months.last_date) over (partition by months.account_id order by months.first_date),
            case when opened.opened_date is not null then greatest(opened.opened_date, records.start_date) end
        )') }} as silent_days
    from months
    cross join records
    left join opened on months.account_id = opened.account_id
),

wakings as (
    select
        account_id,
        woke_date,
        silent_days
    from gaps
    where silent_days >= (select min(parameters.dormant_days) from {{ ref('parameters') }} as parameters)
    {% for side in ['debit', 'credit'] %}
        union distinct
        select
            accounts.account_id,
            attempts.business_date as woke_date,
            null as silent_days
        from {{ ref('attempts') }} as attempts
        inner join {{ ref('int_account_versions') }} as accounts
            on attempts.{{ side }}_account_key = accounts.account_key
        where
            accounts.account_status = 'DORMANT' and coalesce(attempts.transaction_at >= accounts.stated_from, true)
            and attempts.is_live
            and {{ is_customer_activity('attempts.transaction_type') }}
    {% endfor %}
),

activity as (
    {% for side in ['debit', 'credit'] %}
        select
            wakings.*,
            monitored.transaction_id,
            monitored.reporting_amount,
            monitored.reporting_currency_code,
            monitored.window_days,
            monitored.min_total
        from ({{ monitored('DORMANT_ACCOUNT', ref('attempts')) }}) as monitored
        inner join wakings
            on
                monitored.{{ side }}_account_id = wakings.account_id
                and monitored.business_date
                between wakings.woke_date and wakings.woke_date + monitored.window_days - 1
        where monitored.is_live and coalesce(wakings.silent_days >= monitored.dormant_days, true)
        {{ 'union all' if not loop.last }}
    {% endfor %}
),

windows as (
    select
        *,
        sum(reporting_amount) over (partition by account_id, woke_date, silent_days) as total
    from activity
)

select
    'DORMANT_ACCOUNT' as rule_code,
    woke_date as business_date,
    cast(null as string) as party_id,
    account_id,
    transaction_id,
    case when total >= 5 * min_total then 70 else 50 end as score,
    concat(
        'Account ', account_id, ' moved ', {{ total_words('total') }}, ' within ', {{ days_words('window_days') }},
        coalesce(' of waking from ' || cast(silent_days as string) || ' silent days.', ' while marked DORMANT.')
    ) as reason
from windows
where coalesce(total >= min_total, true)
