{{ config(materialized='view') }}

with unresolved as (
    select
        rejected.*,
        quarantine.subject_id,
        quarantine.is_reviewed_not_reportable,
        types.family,
        -- A row whose type cannot be read, or trusted, could be anything.
        types.family is null or rejected.rule_codes like '%malformed_row%' as could_be_anything
    from {{ ref('int_rejected_transactions') }} as rejected
    inner join {{ ref('quarantine') }} as quarantine on rejected.row_id = quarantine.row_id
    left join {{ ref('transaction_types') }} as types on rejected.transaction_type = types.transaction_type
    where not quarantine.is_corrected
),

duties as (
    select distinct
        report_type,
        covers
    from {{ ref('int_duties') }}
)

select
    unresolved.transaction_id,
    coalesce(unresolved.transaction_id, unresolved.subject_id) as subject_id,
    duties.report_type,
    nullif(unresolved.business_date, {{ unknown_date() }}) as business_date,
    unresolved.reasons,
    unresolved.is_reviewed_not_reportable
from unresolved
cross join {{ ref('int_settings') }} as settings
cross join duties
where case duties.covers
    when 'CASH'
        then
            unresolved.could_be_anything or unresolved.family = 'CASH' or unresolved.cash_amount <> 0
            or unresolved.reasons like '%cash_amount "%'
    when 'TRANSFER'
        then
            unresolved.could_be_anything or unresolved.transaction_type in ('SWIFT_TRANSFER', 'WIRE_TRANSFER')
            or (unresolved.family not in ('CARD', 'CASH') and (
                unresolved.payer_country <> settings.jurisdiction or unresolved.payee_country <> settings.jurisdiction
                or unresolved.reasons like '%_country "%'
            ))
end
