{{ config(materialized='view') }}

with scores as (
    select * from {{ ref('int_name_scores') }}
),

-- A party is screened on the day of the latest load.
today as (
    select cast(max(loaded_at) as date) as screened_on from {{ ref('stg_batches') }}
),

names as (
    select
        party_id,
        legal_name,
        birth_date,
        country,
        citizenship_country,
        valid_from,
        0 as row_id
    from {{ ref('int_party_versions') }}
    union all
    select
        party_id,
        legal_name,
        birth_date,
        country,
        citizenship_country,
        null as valid_from,
        row_id
    from {{ ref('stg_parties') }}
    where row_id in (select conflicts.row_id from {{ ref('int_conflicting_rows') }} as conflicts)
),

-- Every name that it has had or will have, or that its own file disputes, with the details last given beside it.
ranked as (
    select
        *,
        row_number() over (
            partition by party_id, upper(legal_name) order by valid_from desc nulls last, row_id desc
        ) as recency
    from names
    where legal_name is not null and exists (select 1 from scores)
),

parties as (
    select * from ranked
    where recency = 1
),

sides as (
    select
        facts.transaction_id,
        facts.business_date,
        facts.reporting_amount,
        coalesce(facts.debit_account_id, facts.credit_account_id) as account_id,
        case when roles.is_payer then facts.payer_name else facts.payee_name end as name,
        case when roles.is_payer then facts.payer_id else facts.payee_id end as party_id,
        case when roles.is_payer then facts.payer_country else facts.payee_country end as country
    from {{ ref('fct_transactions') }} as facts
    cross join (values (true), (false)) as roles (is_payer)
    where coalesce(facts.payer_name, facts.payee_name) is not null and exists (select 1 from scores)
)

select
    parties.party_id,
    cast(null as string) as transaction_id,
    parties.party_id as named_party_id,
    parties.legal_name as name,
    {{ hash_key('parties.legal_name') }} as name_key,
    parties.birth_date,
    parties.country,
    parties.citizenship_country,
    today.screened_on,
    cast(null as string) as account_id,
    cast(null as decimal(23, 2)) as reporting_amount
from parties
cross join today

union all

-- A bank's country is weak evidence of its customer's, so it can only strengthen a match.
select
    null as party_id,
    sides.transaction_id,
    parties.party_id as named_party_id,
    sides.name,
    {{ hash_key('sides.name') }} as name_key,
    parties.birth_date,
    coalesce(parties.country, sides.country) as country,
    parties.citizenship_country,
    sides.business_date as screened_on,
    sides.account_id,
    sides.reporting_amount
from sides
left join parties on sides.party_id = parties.party_id and upper(sides.name) = upper(parties.legal_name)
where sides.name is not null
