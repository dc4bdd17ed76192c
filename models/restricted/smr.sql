with transactions as (
    select
        suspicion_id,
        count(*) as transaction_count,
        sum(reporting_amount) as reporting_amount,
        {{ joined('case when reporting_amount is null then transaction_id end') }} as unvalued_ids,
        {{ joined(fingerprint(['transaction_id', 'business_date', 'reporting_amount'])) }} as transactions_hash
    from {{ ref('smr_transactions') }}
    group by suspicion_id
),

services as (
    select
        suspicion_id,
        {{ joined('smr_service', ' ') }} as designated_services
    from {{ ref('smr_accounts') }}
    group by suspicion_id
),

described as (
    select
        suspicions.suspicion_id,
        suspicions.party_id,
        suspicions.formed_at,
        suspicions.offence,
        {{ unless_filler('suspicions.grounds') }} as grounds,
        {{ unless_filler('suspicions.reason') }} as reason,
        suspicions.batch_id,
        suspicions.branch_id,
        coalesce(branches.branch_zone, settings.time_zone) as time_zone,
        {{ local_date('suspicions.formed_at', 'coalesce(branches.branch_zone, settings.time_zone)') }} as formed_date,
        coalesce(states.code, settings.region) as region,
        settings.jurisdiction,
        settings.retention_years,
        settings.reporting_currency_code,
        coalesce(branches.branch_name, settings.institution_name) as reporting_branch_name,
        coalesce(suspicions.designated_service, services.designated_services, 'ACC_DEP') as designated_services,
        parties.party_type,
        parties.birth_date,
        {{ unless_filler('parties.legal_name') }} as legal_name,
        {{ unless_filler('parties.address_line') }} as address_line,
        {{ unless_filler('parties.suburb') }} as suburb,
        {{ unless_filler('parties.state') }} as state,
        {{ unless_filler('parties.postcode') }} as postcode,
        {{ unless_filler('parties.abn') }} as abn,
        {{ unless_filler('parties.acn') }} as acn,
        {{ unless_filler('parties.phone') }} as phone,
        {{ unless_filler('parties.email') }} as email,
        {{ unless_filler('parties.occupation') }} as occupation,
        countries.country_name,
        coalesce(transactions.transaction_count, 0) as transaction_count,
        case
            when transactions.unvalued_ids is null
                then cast(coalesce(transactions.reporting_amount, 0) as decimal(23, 2))
        end as reporting_amount,
        transactions.unvalued_ids,
        transactions.transactions_hash,
        greatest(suspicions.batch_id, parties.batch_id) as facts_batch_id
    from {{ ref('stg_suspicions') }} as suspicions
    cross join {{ ref('int_settings') }} as settings
    left join {{ ref('int_party_versions') }} as parties
        on suspicions.party_id = parties.party_id and {{ in_force('parties', 'suspicions.formed_at') }}
    left join {{ ref('iso_countries') }} as countries on parties.country = countries.country_code
    left join {{ ref('int_branch_versions') }} as branches
        on suspicions.branch_id = branches.branch_id and {{ in_force('branches', 'suspicions.formed_at') }}
    left join {{ ref('codes') }} as states
        on settings.jurisdiction = 'AU' and states.dimension = 'state' and branches.state = states.code
    left join transactions on suspicions.suspicion_id = transactions.suspicion_id
    left join services on suspicions.suspicion_id = services.suspicion_id
    where suspicions.is_latest
),

dated as (
    select
        described.*,
        case
            when described.offence = 'TF' and described.jurisdiction = 'AU' then described.formed_at + interval 24 hour
            else {{ to_utc('due.calendar_date + 1', 'described.time_zone') }} - interval 1 second
        end as due_at,
        {{ fingerprint([
            'described.party_id', 'described.offence', 'described.grounds', 'described.reason', 'described.legal_name',
            'described.birth_date', 'described.address_line', 'described.transactions_hash',
        ]) }} as report_hash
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
    coalesce(filings.report_hash <> dated.report_hash, dated.facts_batch_id > filings.batch_id, false)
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
        case when dated.legal_name is null then concat('party name (', dated.party_id, ')') end,
        case when dated.grounds is null then 'grounds' end,
        case when dated.reporting_branch_name is null then 'branch, or the institution_name setting' end,
        'an accepted and converted transaction (' || dated.unvalued_ids || ')'
    ), '') as missing_details,
    dated.report_hash,
    cast(dated.formed_date + interval 1 year * dated.retention_years as date) as retain_until
from dated
left join {{ ref('int_filings') }} as filings on dated.suspicion_id = filings.subject_id and filings.report_type = 'SMR'
