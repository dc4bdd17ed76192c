{{ config(materialized='view') }}

with settings as (
    select
        *,
        exists(select 1 from {{ ref('stg_accounts') }}) as has_accounts_feed
    from {{ ref('int_settings') }}
),

-- An account's signs are known from the first file that gave it this currency and this branch.
accounts as (
    select
        versions.account_key,
        nullif(versions.currency_code, settings.reporting_currency_code) as foreign_currency_code,
        versions.branch_id,
        min(versions.facts_batch_id) over (
            partition by versions.account_id, versions.currency_code, versions.branch_id
        ) as known_batch_id
    from {{ ref('int_account_versions') }} as versions
    cross join settings
),

home_branches as (
    select count(*) as home_count
    from {{ ref('int_branch_versions') }} as branches
    inner join settings on coalesce(branches.country, settings.jurisdiction) = settings.jurisdiction
),

-- With no branch at home, the data is borrowed from elsewhere, unless it is of a country whose duties we know.
foreign_branches as (
    select
        branches.branch_id,
        branches.country,
        branches.valid_from,
        branches.valid_to,
        min(branches.facts_batch_id) over (partition by branches.branch_id, branches.country) as known_batch_id
    from {{ ref('int_branch_versions') }} as branches
    inner join settings on branches.country <> settings.jurisdiction
    cross join home_branches
    left join {{ ref('jurisdictions') }} as known on branches.country = known.jurisdiction
    where home_branches.home_count > 0 or known.jurisdiction is not null
),

foreign_accounts as (
    select * from accounts
    where
        foreign_currency_code is not null
        or branch_id in (select foreign_branches.branch_id from foreign_branches)
)

select
    claims.*,
    types.family,
    settings.jurisdiction,
    settings.reporting_currency_code,
    settings.has_accounts_feed,
    debit_branches.country as debit_branch_country,
    credit_branches.country as credit_branch_country,
    coalesce(debit_accounts.foreign_currency_code, credit_accounts.foreign_currency_code) as account_currency_code,
    coalesce(
        places.country,
        case when claims.branch_id is null then coalesce(debit_branches.country, credit_branches.country) end
    ) as branch_country,
    greatest(
        debit_accounts.known_batch_id, credit_accounts.known_batch_id,
        debit_branches.known_batch_id, credit_branches.known_batch_id, places.known_batch_id
    ) as known_batch_id
from {{ ref('int_claims') }} as claims
cross join settings
left join {{ ref('transaction_types') }} as types on claims.transaction_type = types.transaction_type
left join foreign_accounts as debit_accounts on claims.debit_account_key = debit_accounts.account_key
left join foreign_accounts as credit_accounts on claims.credit_account_key = credit_accounts.account_key
left join foreign_branches as debit_branches
    on debit_accounts.branch_id = debit_branches.branch_id and {{ in_force('debit_branches', 'claims.transaction_at') }}
left join foreign_branches as credit_branches
    on
        credit_accounts.branch_id = credit_branches.branch_id
        and {{ in_force('credit_branches', 'claims.transaction_at') }}
left join foreign_branches as places
    on claims.branch_id = places.branch_id and {{ in_force('places', 'claims.transaction_at') }}
