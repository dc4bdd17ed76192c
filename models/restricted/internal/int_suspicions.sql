with transactions as (
    select
        suspicion_id,
        count(*) as transaction_count,
        sum(reporting_amount) as reporting_amount,
        {{ joined('case when reporting_amount is null then transaction_id end') }} as unvalued_ids,
        {{ joined(fingerprint(['transaction_id', 'business_date', 'reporting_amount'])) }} as first_transactions_hash,
        {{ joined(fingerprint([
            'transaction_id', 'business_date', 'reporting_amount', 'reporting_cash_amount', 'form_code',
            'transaction_type',
            'is_completed', 'foreign_currency_code', 'foreign_amount', 'payer_id', 'payer_name', 'payer_address',
            'payer_account', 'payer_bsb', 'payee_id', 'payee_name', 'payee_address', 'payee_account', 'payee_bsb',
        ])) }} as transactions_hash,
        {{ joined("case
            when form_code = 'EF' then 'CUR_EXCH' when form_code in ('IF', 'IT') then 'FIN_EFT'
        end", ' ') }}
            as designated_services
    from {{ ref('smr_transactions') }}
    group by suspicion_id
),

services as (
    select
        suspicion_id,
        {{ joined('case when is_holder then smr_service end', ' ') }} as designated_services,
        {{ joined(fingerprint(['account_number', 'bsb', 'account_title', 'smr_account_type', 'is_holder'])) }}
            as accounts_hash
    from {{ ref('smr_accounts') }}
    group by suspicion_id
),

-- A reason is given as codes only if every word of it is one.
reasons as (
    select
        words.suspicion_id,
        case when count(known.code) = count(*) then {{ joined('known.form_code', ' ') }} end as reason_codes
    from (
        select
            suspicion_id,
            {{ each_piece('upper(reason)', '[\\s,;]+') }} as word
        from {{ ref('stg_suspicions') }}
        where is_latest
    ) as words
    left join {{ ref('form_codes') }} as known on known.field = 'smr_reason' and words.word = known.code
    where words.word <> ''
    group by words.suspicion_id
)

select
    suspicions.suspicion_id,
    suspicions.party_id,
    suspicions.formed_at,
    suspicions.offence,
    {{ unless_filler('suspicions.grounds') }} as grounds,
    {{ unless_filler('suspicions.reason') }} as reason,
    suspicions.branch_id,
    coalesce(branches.branch_zone, settings.time_zone) as time_zone,
    {{ local_date('suspicions.formed_at', 'coalesce(branches.branch_zone, settings.time_zone)') }} as formed_date,
    coalesce(states.code, settings.region) as region,
    settings.jurisdiction,
    settings.retention_years,
    settings.reporting_currency_code,
    coalesce(branches.branch_name, settings.institution_name) as reporting_branch_name,
    coalesce(
        suspicions.designated_service,
        nullif(concat_ws(' ', services.designated_services, transactions.designated_services), ''),
        'ACC_DEP'
    ) as designated_services,
    case when service_codes.code is null then suspicions.designated_service end as unknown_service,
    reasons.reason_codes,
    case
        when suspicions.party_id is null
            then coalesce({{ unless_filler('suspicions.person_description') }}, substr(suspicions.grounds, 1, 4000))
    end as person_description,
    {{ business_structure('parties', 'forms') }} as business_structure,
    citizenships.country_name as citizenship_country_name,
    id_codes.form_code as id_type_code,
    {{ unless_filler('parties.id_number') }} as id_number,
    {{ unless_filler('parties.id_issuer') }} as id_issuer,
    id_countries.country_name as id_country_name,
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
    transactions.first_transactions_hash,
    services.accounts_hash,
    greatest(suspicions.content_batch_id, parties.facts_batch_id) as facts_batch_id
from {{ ref('stg_suspicions') }} as suspicions
cross join {{ ref('int_settings') }} as settings
left join {{ ref('int_party_versions') }} as parties
    on suspicions.party_id = parties.party_id and {{ in_force('parties', 'suspicions.formed_at') }}
left join {{ ref('iso_countries') }} as countries on parties.country = countries.country_code
left join {{ ref('int_branch_versions') }} as branches
    on suspicions.branch_id = branches.branch_id and {{ in_force('branches', 'suspicions.formed_at') }}
left join {{ ref('codes') }} as states
    on settings.jurisdiction = 'AU' and states.dimension = 'state' and branches.state = states.code
left join {{ ref('iso_countries') }} as citizenships on parties.citizenship_country = citizenships.country_code
left join {{ ref('iso_countries') }} as id_countries on parties.id_country = id_countries.country_code
left join {{ ref('party_types') }} as forms on parties.party_type = forms.party_type
left join {{ ref('form_codes') }} as id_codes on id_codes.field = 'id_type' and parties.id_type = id_codes.code
left join {{ ref('form_codes') }} as service_codes
    on service_codes.field = 'smr_service' and suspicions.designated_service = service_codes.code
left join reasons on suspicions.suspicion_id = reasons.suspicion_id
left join transactions on suspicions.suspicion_id = transactions.suspicion_id
left join services on suspicions.suspicion_id = services.suspicion_id
where suspicions.is_latest
