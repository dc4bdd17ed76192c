{{ config(materialized='view') }}

with parties as (
    select
        *,
        case when address_line is not null then concat_ws(', ', address_line, suburb, state, postcode, country) end
            as address
    from {{ ref('int_report_parties') }}
)

select
    duty,
    transaction_id,
    business_date,
    {{ joined("case when role = 'CUSTOMER' then party_id end") }} as customer_ids,
    {{ joined("case when role = 'CUSTOMER' then legal_name end", ' and ') }} as customer_names,
    max(case when role = 'CONDUCTOR' then party_id end) as conductor_id,
    max(case when role = 'CONDUCTOR' then legal_name end) as conductor_name,
    bool_or(is_conductor) as has_individual_conductor,
    max(case when role = 'PAYER' then party_id end) as payer_id,
    max(case when role = 'PAYER' then legal_name end) as payer_name,
    max(case when role = 'PAYER' then address end) as payer_address,
    bool_or(role = 'PAYER' and birth_date is not null and birth_place is not null) as has_payer_birth,
    max(case when role = 'PAYEE' then party_id end) as payee_id,
    max(case when role = 'PAYEE' then legal_name end) as payee_name,
    max(case when role = 'PAYEE' then address end) as payee_address,
    bool_and(role <> 'CUSTOMER' or legal_basis is not null) as is_exempt,
    {{ joined("case when role = 'CUSTOMER' then legal_basis end", '; ') }} as legal_basis,
    {{ joined("case
        when role in ('CUSTOMER', 'CONDUCTOR', 'RECIPIENT') and legal_name is null
            then concat(lower(role), ' name', coalesce(' (' || party_id || ')', ''))
    end", '; ') }} as name_gaps,
    {{ joined("case
        when role = 'CUSTOMER' then 'customer ' || coalesce(address_gap, case when party_type is null then 'type' end)
            || coalesce(' (' || party_id || ')', '')
    end", '; ') }} as customer_gaps,
    {{ joined(fingerprint(['role', 'party_id'] + reported_facts().person)) }} as people_hash,
    max(facts_batch_id) as facts_batch_id
from parties
group by duty, transaction_id, business_date
