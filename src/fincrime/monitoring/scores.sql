-- Views that score the published alerts against the temporary table `labels`.

create temp table scored_accounts as
with active as (
    select debit_account_id as account_id from core.fct_transactions
    union distinct
    select credit_account_id as account_id from core.fct_transactions
    union distinct
    select account_id from labels
),

-- A labelled transaction with no account marks both of its sides.
suspicious as (
    select account_id from labels
    where label
    union distinct
    select unnest([facts.debit_account_id, facts.credit_account_id]) as account_id
    from labels
    inner join core.fct_transactions as facts on labels.transaction_id = facts.transaction_id
    where labels.label and labels.account_id is null
)

select
    active.account_id,
    suspicious.account_id is not null as is_suspicious
from active
left join suspicious on active.account_id = suspicious.account_id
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

-- Ties are broken by a hash, so that the order of ids cannot help.
create temp view top_accounts as
with ranked as (
    select
        scored_accounts.is_suspicious,
        row_number() over (order by risk.score desc, md5(risk.account_id)) as place
    from monitoring.account_risk as risk
    inner join scored_accounts on risk.account_id = scored_accounts.account_id
)

select
    count(*) as ranked,
    count(*) filter (ranked.is_suspicious) as found
from ranked
cross join totals
where ranked.place <= ceil(totals.accounts * 0.05);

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
