{{ config(meta={'restate_by': 'business_date'}) }}

select
    people.report_type,
    people.transaction_id,
    people.business_date,
    people.role,
    people.party_id,
    people.party_type,
    people.legal_name,
    people.birth_date,
    people.address_line,
    people.suburb,
    people.state,
    people.postcode,
    people.country,
    people.address_gap is null as has_street_address,
    people.is_signatory,
    people.abn,
    people.acn,
    people.phone,
    people.email,
    people.occupation,
    people.citizenship_country,
    people.id_type,
    people.id_number,
    people.id_issuer,
    people.id_country
from {{ ref('int_report_people') }} as people
inner join {{ ref('int_reports') }} as reports
    on people.report_type = reports.report_type and people.transaction_id = reports.transaction_id
where {{ restating('people.business_date') }} and {{ restating('reports.business_date') }} and not reports.is_exempt
