with transactions as (
    select * from {{ ref('fct_transactions') }}
),

mentions as (
    select
        payer_counterparty_key as counterparty_key,
        payer_account as account_number,
        payer_bic as bic,
        payer_country as country,
        payer_name as holder_name,
        payer_address as holder_address,
        business_date,
        concat(cast(business_date as string), transaction_id, 'payer') as position
    from transactions
    where payer_counterparty_key is not null
    union all
    select
        payee_counterparty_key as counterparty_key,
        payee_account as account_number,
        payee_bic as bic,
        payee_country as country,
        payee_name as holder_name,
        payee_address as holder_address,
        business_date,
        concat(cast(business_date as string), transaction_id, 'payee') as position
    from transactions
    where payee_counterparty_key is not null
),

-- Each detail comes from the latest transaction that gives it.
latest as (
    select
        counterparty_key,
        max_by(account_number, position) as account_number,
        max_by(bic, case when bic is not null then position end) as bic,
        max_by(country, case when country is not null then position end) as country,
        max_by(holder_name, case when holder_name is not null then position end) as holder_name,
        max_by(holder_address, case when holder_address is not null then position end) as holder_address,
        min(business_date) as first_seen_date,
        max(business_date) as last_seen_date,
        count(*) as transaction_count
    from mentions
    group by counterparty_key
)

select
    counterparty_key,
    account_number,
    bic,
    coalesce(country, {{ iban_prefix('account_number') }}) as country,
    holder_name,
    holder_address,
    first_seen_date,
    last_seen_date,
    transaction_count
from latest
