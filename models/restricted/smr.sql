with described as (
    select * from {{ ref('int_suspicions') }}
),

dated as (
    select
        described.*,
        case
            when described.offence = 'TF' and described.jurisdiction = 'AU' then described.formed_at + interval 24 hour
            else {{ to_utc('due.calendar_date + 1', 'described.time_zone') }} - interval 1 second
        end as due_at,
        {{ fingerprint([
            'described.party_id', 'described.offence', 'described.grounds', 'described.reason',
            'described.designated_services', 'described.branch_id', 'described.reporting_branch_name',
            'described.legal_name', 'described.birth_date', 'described.address_line', 'described.suburb',
            'described.state', 'described.postcode', 'described.country_name', 'described.abn', 'described.acn',
            'described.phone', 'described.email', 'described.occupation', 'described.party_type',
            'described.citizenship_country_name', 'described.id_type_code', 'described.id_number',
            'described.id_issuer', 'described.id_country_name', 'described.person_description',
            'described.accounts_hash', 'described.transactions_hash',
        ]) }} as report_hash,
        -- What the first release hashed. Its filings stand while that does.
        {{ fingerprint([
            'described.party_id', 'described.offence', 'described.grounds', 'described.reason', 'described.legal_name',
            'described.birth_date', 'described.address_line', 'described.first_transactions_hash',
        ]) }} as first_hash
    from described
    left join {{ ref('int_duties') }} as duties
        on duties.covers = 'SUSPICION' and {{ in_force('duties', 'described.formed_date') }}
    {{ join_business_days_after('described.region', 'described.formed_date', 'duties.business_days', 'due') }}
)

select
    dated.suspicion_id,
    dated.party_id,
    dated.formed_at,
    dated.formed_date,
    -- A date beyond the calendar is a mistake, and a mistake must not postpone a report.
    coalesce(dated.due_at, dated.formed_at) as due_at,
    filings.filed_at,
    filings.receipt,
    coalesce(
        filings.report_hash not in (dated.report_hash, dated.first_hash), dated.facts_batch_id > filings.batch_id, false
    )
        as needs_amendment,
    dated.offence,
    dated.reason,
    dated.grounds,
    dated.designated_services,
    dated.branch_id,
    dated.reporting_branch_name,
    dated.party_type,
    dated.legal_name,
    dated.birth_date,
    dated.address_line,
    dated.suburb,
    dated.state,
    dated.postcode,
    dated.country_name,
    dated.abn,
    dated.acn,
    dated.phone,
    dated.email,
    dated.occupation,
    dated.transaction_count,
    dated.reporting_amount,
    dated.reporting_currency_code,
    nullif(concat_ws(
        '; ',
        case when dated.legal_name is null then 'party name (' || dated.party_id || ')' end,
        'a designated service that the form has (not ' || dated.unknown_service || ')',
        case when dated.grounds is null then 'grounds' end,
        case when dated.reporting_branch_name is null then 'branch, or the institution_name setting' end,
        'an accepted and converted transaction (' || dated.unvalued_ids || ')'
    ), '') as missing_details,
    dated.report_hash,
    cast(dated.formed_date + interval 1 year * dated.retention_years as date) as retain_until,
    dated.reason_codes,
    dated.person_description,
    dated.business_structure,
    dated.citizenship_country_name,
    dated.id_type_code,
    dated.id_number,
    dated.id_issuer,
    dated.id_country_name
from dated
left join {{ ref('int_filings') }} as filings on dated.suspicion_id = filings.subject_id and filings.report_type = 'SMR'
