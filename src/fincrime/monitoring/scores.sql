-- Views that score the published alerts against the temporary table `labels`.

-- A labelled transaction with no account marks both of its sides.
create temp view suspicious_accounts as
select account_id from labels
where label
union distinct
select unnest([facts.debit_account_id, facts.credit_account_id]) as account_id
from labels
inner join core.fct_transactions as facts on labels.transaction_id = facts.transaction_id
where labels.label and labels.account_id is null;

create temp table scored_accounts as
with active as (
    select debit_account_id as account_id from core.fct_transactions
    union distinct
    select credit_account_id as account_id from core.fct_transactions
    union distinct
    select account_id from labels
)

select
    active.account_id,
    suspicious.account_id is not null as is_suspicious
from active
left join suspicious_accounts as suspicious on active.account_id = suspicious.account_id
where active.account_id is not null;

create temp view totals as
select
    count(*) as accounts,
    count(*) filter (is_suspicious) as suspicious
from scored_accounts;

create temp view rule_scores as
select
    coalesce(alerts.rule_code, 'ALL') as rule_code,
    count(alerts.alert_id) as alerts,
    count(distinct alerts.account_id) as alerted,
    count(distinct alerts.account_id) filter (scored_accounts.is_suspicious) as found
from monitoring.alerts
left join scored_accounts on alerts.account_id = scored_accounts.account_id
group by rollup(alerts.rule_code)
order by grouping(alerts.rule_code), alerts.rule_code;

-- Each account in the whole period, and in each part of it. A part leaves out an account whose labelled
-- transactions all fall in the other.
create temp table ranked_accounts as
with sides as (
    select
        unnest([debit_account_id, credit_account_id]) as account_id,
        if(business_date < getvariable('split'), 'before', 'from') as period,
        transaction_id in (
            select labels.transaction_id from labels
            where labels.label and labels.transaction_id is not null
        ) as is_labelled
    from core.fct_transactions
),

periods as (
    select
        account_id,
        period,
        bool_or(is_labelled) as is_labelled_now,
        bool_or(bool_or(is_labelled)) over (partition by account_id) as is_ever_labelled
    from sides
    group by account_id, period
),

strengths as (
    select
        account_id,
        if(business_date < getvariable('split'), 'before', 'from') as period,
        max(strength) as score
    from internal.int_account_signals
    group by all
)

select
    'all' as period,
    scored_accounts.*,
    risk.score
from scored_accounts
left join monitoring.account_risk as risk on scored_accounts.account_id = risk.account_id
union all
select
    periods.period,
    scored_accounts.*,
    strengths.score
from periods
inner join scored_accounts on periods.account_id = scored_accounts.account_id
left join strengths on periods.account_id = strengths.account_id and periods.period = strengths.period
where periods.is_labelled_now or not periods.is_ever_labelled;

-- Accounts that tie are taken together, so that the order of ids cannot help. Those with no score come last.
create temp view ties as
select
    period,
    score is not null as is_scored,
    count(*) as accounts,
    count(*) filter (is_suspicious) as found
from ranked_accounts
group by period, score
order by period asc, score desc nulls last;

-- A case is caught when alerts hold at least half of its transactions. One that lists none is caught
-- when its account has an alert.
create temp view case_scores as
with cases as (
    select
        case_id,
        label,
        coalesce(min(typology), 'ALL') as typology,
        if(
            count(transaction_id) > 0,
            2
            * count(*) filter (
                transaction_id in (select evidence.transaction_id from monitoring.alert_transactions as evidence)
            )
            >= count(transaction_id),
            coalesce(bool_or(account_id in (select alerts.account_id from monitoring.alerts)), false)
        ) as is_alerted
    from labels
    where case_id is not null
    group by case_id, label
)

select
    typology,
    label,
    count(*) as cases,
    count(*) filter (is_alerted) as alerted
from cases
group by typology, label
order by label desc, typology asc;
