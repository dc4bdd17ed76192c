{{ config(materialized='restated', meta={'restate_by': 'business_date'}) }}

with described as (
    select
        roles.report_type,
        roles.duty,
        roles.transaction_id,
        roles.role,
        roles.party_id,
        roles.is_signatory,
        coalesce(
            parties.party_type,
            case
                when parties.birth_date is not null then 'PERSON'
                when coalesce(parties.abn, parties.acn) is not null then 'COMPANY'
            end
        ) as party_type,
        coalesce({{ unless_filler('parties.legal_name') }}, {{ unless_filler('roles.stated_name') }}) as legal_name,
        parties.birth_date,
        {{ unless_filler('parties.address_line') }} as address_line,
        {{ unless_filler('parties.suburb') }} as suburb,
        {{ unless_filler('parties.state') }} as state,
        {{ unless_filler('parties.postcode') }} as postcode,
        {{ unless_filler('parties.abn') }} as abn,
        {{ unless_filler('parties.acn') }} as acn,
        {{ unless_filler('parties.phone') }} as phone,
        {{ unless_filler('parties.email') }} as email,
        {{ unless_filler('parties.occupation') }} as occupation,
        {{ unless_filler('parties.id_number') }} as id_number,
        {{ unless_filler('parties.id_issuer') }} as id_issuer,
        {{ unless_filler('parties.birth_place') }} as birth_place,
        {{ unless_filler('parties.trust_type') }} as trust_type,
        parties.is_express_trust,
        -- An address with no country is at home only if it looks it.
        coalesce(parties.country, case
            when
                parties.party_id is not null and {{ matches("coalesce(parties.postcode, '000')", '[0-9]{3,4}') }}
                and (roles.home_country = 'NZ' or parties.state is null or states.code is not null)
                then roles.home_country
        end) as country,
        parties.citizenship_country,
        parties.id_type,
        parties.id_country,
        greatest(parties.facts_batch_id, roles.holding_batch_id) as facts_batch_id,
        roles.transaction_at,
        roles.business_date
    from {{ ref('int_report_roles') }} as roles
    left join {{ ref('int_party_versions') }} as parties
        on roles.party_id = parties.party_id and {{ in_force('parties', 'roles.transaction_at') }}
    left join {{ ref('codes') }} as states on states.dimension = 'state' and parties.state = states.code
    where {{ restating('roles.business_date') }}
),

exemptions as (
    select
        described.report_type,
        described.transaction_id,
        described.party_id,
        max(granted.legal_basis) as legal_basis
    from described
    inner join {{ ref('stg_exemptions') }} as granted
        on described.party_id = granted.party_id and described.report_type = granted.report_type
    where
        granted.is_latest and described.transaction_at >= granted.valid_from
        and (granted.valid_to is null or described.transaction_at < granted.valid_to)
    group by described.report_type, described.transaction_id, described.party_id
)

select
    described.*,
    {{ address_gap('described') }} as address_gap,
    exemptions.legal_basis
from described
left join exemptions
    on
        described.report_type = exemptions.report_type
        and described.transaction_id = exemptions.transaction_id
        and described.party_id = exemptions.party_id
