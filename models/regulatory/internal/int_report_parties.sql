{{ config(materialized='restated', meta={'restate_by': 'business_date'}) }}

with reports as (
    select * from {{ ref('int_reportable_transactions') }}
    where {{ restating() }}
),

settings as (
    select * from {{ ref('int_settings') }}
),

-- Someone known only by name is an individual, unless the name ends as a company's does.
people as (
    select
        known.*,
        coalesce(forms.is_individual, not {{ matches(
            'upper(known.legal_name)',
            '.*[ ,](LTD|LIMITED|PTY|INC|LLC|LLP|PLC|GMBH|CORP|CORPORATION|CO|HOLDINGS|TRUST|BANK)[.]?'
        ) }}, true) as is_individual,
        {{ business_structure('known', 'forms') }} as business_structure,
        id_codes.form_code as id_type_code
    from {{ ref('int_report_people') }} as known
    left join {{ ref('party_types') }} as forms on known.party_type = forms.party_type
    left join {{ ref('form_codes') }} as id_codes on id_codes.field = 'id_type' and known.id_type = id_codes.code
    where {{ restating('known.business_date') }}
),

compared as (
    select
        people.*,
        reports.cash_direction,
        reports.is_cash and reports.is_face_to_face and not reports.is_at_a_machine as is_at_the_counter,
        conductors.role is not null as has_conductor,
        coalesce(conductors.is_individual, false) as has_individual_conductor,
        people.role = 'CUSTOMER' and coalesce(
            conductors.party_id = people.party_id
            or (conductors.party_id is null and conductors.legal_name = people.legal_name),
            false
        ) as is_named_as_conductor,
        case
            when upper(reports.conductor_authority) in ('NONE', 'NO', 'N') then null
            when reports.conductor_authority is not null then reports.conductor_authority
            when signers.is_signatory then 'Signatory on the account'
            -- Someone who pays into another's account acts for themselves. An agent does not, nor one who draws on it.
            when
                settings.agents_are_authorised
                and (
                    reports.conductor_id is not null
                    or (reports.family = 'CASH' and reports.cash_direction = 'PROVIDED')
                )
                then 'Acting for the customer'
        end as conductor_authority,
        settings.trusts_are_express
    from people
    inner join reports on people.duty = reports.duty and people.transaction_id = reports.transaction_id
    cross join settings
    left join people as conductors
        on
            people.duty = conductors.duty
            and people.transaction_id = conductors.transaction_id
            and conductors.role = 'CONDUCTOR'
    left join {{ ref('int_holdings') }} as signers
        on
            reports.account_id = signers.account_id and conductors.party_id = signers.party_id
            and {{ in_force('signers', 'reports.transaction_at') }}
),

-- AUSTRAC's guidance: where it is not known who was at the counter, the form is filled in as if it was the customer.
placed as (
    select
        *,
        is_individual and case role
            when 'CUSTOMER' then is_named_as_conductor or (is_at_the_counter and not has_conductor)
            when 'CONDUCTOR' then not bool_or(is_named_as_conductor) over report
            else false
        end as is_conductor,
        bool_or(role = 'RECIPIENT') over report as has_other_recipient,
        min(case when role = 'CUSTOMER' and not is_individual then party_id end) over report as organisation_id
    from compared
    window report as (partition by duty, transaction_id)
)

select
    report_type,
    duty,
    transaction_id,
    role,
    party_id,
    party_type,
    legal_name,
    birth_date,
    birth_place,
    address_line,
    suburb,
    state,
    postcode,
    country,
    address_gap,
    is_signatory,
    abn,
    acn,
    phone,
    email,
    occupation,
    citizenship_country,
    id_type,
    id_type_code,
    id_number,
    id_issuer,
    id_country,
    legal_basis,
    facts_batch_id,
    is_individual,
    business_structure,
    is_conductor,
    is_individual and (coalesce(party_type = 'SOLE_TRADER', false) or abn is not null) as is_sole_trader,
    case when party_type = 'TRUST' then coalesce(is_express_trust, trusts_are_express) end as is_express_trust,
    case when party_type = 'TRUST' then coalesce(trust_type, 'Trust') end as trust_type,
    case when role = 'CONDUCTOR' and is_conductor then conductor_authority end as authority,
    case when role = 'CONDUCTOR' and is_conductor and conductor_authority is not null then organisation_id end
        as represented_party_id,
    case
        when role in ('PAYER', 'PAYEE') then false
        when has_other_recipient then role = 'RECIPIENT'
        when cash_direction = 'PROVIDED' and has_individual_conductor then is_conductor or is_named_as_conductor
        else role = 'CUSTOMER'
    end as is_recipient,
    business_date
from placed
