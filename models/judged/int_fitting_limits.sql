{{ config(materialized='view') }}

with in_currency as (
    select
        transactions.row_id,
        transactions.business_date,
        transactions.transaction_at,
        abs(transactions.amount) as amount,
        transactions.currency_code,
        coalesce(transactions.debit_account_id, transactions.credit_account_id) as account_id,
        {{ customer_of('transactions', 'transactions.payer_id', 'transactions.payee_id') }} as stated_party_id,
        limits.limit_type,
        limits.amount as limit_amount,
        limits.product,
        limits.party_id,
        limits.risk_rating,
        limits.specificity,
        limits.policy_version
    from {{ ref('int_transaction_rows') }} as transactions
    inner join {{ ref('int_amount_limits') }} as limits
        on transactions.currency_code = limits.currency_code and {{ in_force('limits', 'transactions.transaction_at') }}
    where transactions.amount <> 0
)

select
    in_currency.row_id,
    in_currency.business_date,
    in_currency.amount,
    in_currency.currency_code,
    in_currency.limit_type,
    in_currency.limit_amount,
    in_currency.specificity,
    in_currency.policy_version
from in_currency
left join {{ ref('int_account_versions') }} as accounts
    on in_currency.account_id = accounts.account_id and {{ in_force('accounts', 'in_currency.transaction_at') }}
left join {{ ref('int_primary_holders') }} as holders
    on in_currency.account_id = holders.account_id and {{ in_force('holders', 'in_currency.transaction_at') }}
left join {{ ref('int_party_versions') }} as parties
    on
        parties.party_id = coalesce(in_currency.stated_party_id, holders.party_id)
        and {{ in_force('parties', 'in_currency.transaction_at') }}
where
    (in_currency.product is null or in_currency.product = accounts.product)
    and (in_currency.risk_rating is null or in_currency.risk_rating = parties.risk_rating)
    and (in_currency.party_id is null or in_currency.party_id = coalesce(in_currency.stated_party_id, holders.party_id))
