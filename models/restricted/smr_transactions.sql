with named as (
    select distinct
        suspicion_id,
        transaction_id
    from (
        select
            suspicion_id,
            {{ each_piece('transaction_ids', '[\\s,;]+') }} as transaction_id
        from {{ ref('stg_suspicions') }}
        where is_latest
    ) as pieces
    where transaction_id <> ''
)

select
    named.suspicion_id,
    named.transaction_id,
    facts.business_date,
    facts.transaction_type,
    facts.status,
    facts.credit_account_id is not null and facts.debit_account_id is null as is_incoming,
    facts.has_moved_funds,
    facts.amount,
    facts.currency_code,
    facts.reporting_amount,
    facts.reporting_cash_amount,
    facts.reporting_currency_code
from named
left join {{ ref('fct_transactions') }} as facts on named.transaction_id = facts.transaction_id
