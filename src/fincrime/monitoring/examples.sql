-- The transactions to learn from, given the temporary table `labels`.

create temp table suspects as
with named as (
    select
        account_id,
        case_id,
        transaction_id
    from labels
    where label and account_id is not null
    union all
    select
        unnest([features.debit_account_id, features.credit_account_id]) as account_id,
        labels.case_id,
        labels.transaction_id
    from labels
    inner join internal.int_recent_features as features on labels.transaction_id = features.transaction_id
    where labels.label and labels.account_id is null
)

select
    account_id,
    coalesce(min(case_id), account_id) as case_id,
    count(transaction_id) > 0 as names_transactions
from named
where account_id is not null
group by account_id;

-- A quarter of the cases, and of the other accounts, are held out. The hash only draws lots.
create temp macro is_held_out(name) as md5(name) < '4';

-- Where only accounts are labelled, a transfer between two of them is taken to be the cause. A suspect with no
-- such transfer gives its most surprising transaction, and the rest of its own are left out as unknown.
create temp table examples as
with sided as (
    select
        features.*,
        payers.account_id is not null as is_payer_suspect,
        payees.account_id is not null as is_payee_suspect,
        coalesce(is_held_out(coalesce(payers.case_id, features.debit_account_id)), false) as is_payer_held_out,
        coalesce(is_held_out(coalesce(payees.case_id, features.credit_account_id)), false) as is_payee_held_out,
        coalesce(
            features.transaction_id in (
                select labels.transaction_id from labels
                where labels.label
            )
            or not (payers.names_transactions or payees.names_transactions), false
        ) as is_cause
    from internal.int_recent_features as features
    left join suspects as payers on features.debit_account_id = payers.account_id
    left join suspects as payees on features.credit_account_id = payees.account_id
),

suspects_rows as (
    select
        transaction_id,
        total_surprise,
        is_cause,
        unnest([debit_account_id, credit_account_id]) as account_id
    from sided
    where is_payer_suspect or is_payee_suspect
),

best_guesses as (
    select
        max_by(suspects_rows.transaction_id, (suspects_rows.total_surprise, suspects_rows.transaction_id))
            as transaction_id
    from suspects_rows
    inner join suspects on suspects_rows.account_id = suspects.account_id
    where not suspects.names_transactions
    group by suspects.account_id
    having not bool_or(suspects_rows.is_cause)
)

select
    *,
    case
        when is_cause or transaction_id in (select best_guesses.transaction_id from best_guesses) then true
        when debit_account_id is not null and not is_payer_suspect then false
        when credit_account_id is not null and not is_payee_suspect then false
    end as label
from sided;
