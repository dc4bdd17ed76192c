{{ config(materialized='restated', meta={'restate_by': 'business_date'}) }}

with people as (
    select
        duty,
        transaction_id,
        {{ joined("case when role = 'CUSTOMER' then party_id end") }} as customer_ids,
        {{ joined("case when role = 'CUSTOMER' then legal_name end", ' and ') }} as customer_names,
        max(case when role = 'CONDUCTOR' then party_id end) as conductor_id,
        max(case when role = 'CONDUCTOR' then legal_name end) as conductor_name,
        max(case when role = 'PAYER' then party_id end) as payer_id,
        max(case when role = 'PAYER' then legal_name end) as payer_name,
        max(case when role = 'PAYEE' then party_id end) as payee_id,
        max(case when role = 'PAYEE' then legal_name end) as payee_name,
        bool_or(role = 'PAYER' and (address_line is not null or birth_date is not null or party_id is not null))
            as is_payer_traceable,
        bool_and(role <> 'CUSTOMER' or legal_basis is not null) as is_exempt,
        {{ joined("case when role = 'CUSTOMER' then legal_basis end", '; ') }} as legal_basis,
        {{ joined("case
            when role in ('CUSTOMER', 'CONDUCTOR') and legal_name is null
                then concat(lower(role), ' name', coalesce(' (' || party_id || ')', ''))
        end", '; ') }} as name_gaps,
        {{ joined("case
            when role = 'CUSTOMER' then 'customer ' || coalesce(address_gap, case when party_type is null then 'type' end)
                || coalesce(' (' || party_id || ')', '')
        end", '; ') }} as customer_gaps,
        {{ joined(fingerprint([
            'role', 'party_id', 'party_type', 'legal_name', 'birth_date', 'address_line', 'suburb', 'state', 'postcode',
            'country', 'abn', 'acn', 'id_number',
        ])) }} as people_hash,
        max(facts_batch_id) as facts_batch_id
    from {{ ref('int_report_people') }}
    where {{ restating() }}
    group by duty, transaction_id
),

locations as (
    select
        branches.branch_key,
        branches.batch_id,
        branches.branch_name,
        {{ unless_filler('branches.address_line') }} as address_line,
        {{ unless_filler('branches.suburb') }} as suburb,
        {{ unless_filler('branches.state') }} as state,
        {{ unless_filler('branches.postcode') }} as postcode,
        coalesce(branches.country, settings.jurisdiction) as country
    from {{ ref('int_branch_versions') }} as branches
    cross join {{ ref('int_settings') }} as settings
),

described as (
    select
        reports.report_type,
        reports.duty,
        reports.subject_id,
        reports.transaction_id,
        reports.business_date,
        reports.start_date,
        reports.due_date,
        reports.transaction_at,
        case
            when reports.has_time_of_day then {{ to_local('reports.transaction_at', 'reports.time_zone') }}
        end as local_time,
        reports.instructed_at,
        reports.is_cash,
        case
            when reports.is_cash then reports.cash_direction
            when reports.is_incoming then 'INCOMING'
            when not reports.is_incoming then 'OUTGOING'
        end as direction,
        reports.reportable_amount as reporting_amount,
        reports.reporting_amount as reporting_total_amount,
        reports.reporting_currency_code,
        reports.amount,
        reports.cash_amount,
        reports.currency_code,
        reports.exchange_rate,
        reports.rate_at,
        reports.rate_source,
        reports.transaction_type,
        reports.channel,
        reports.status,
        people.customer_ids,
        people.customer_names,
        people.conductor_id,
        people.conductor_name,
        people.payer_id,
        people.payer_name,
        reports.payer_address,
        reports.payer_country,
        people.payee_id,
        people.payee_name,
        reports.payee_country,
        reports.account_id,
        coalesce({{ unless_filler('accounts.account_number') }}, reports.account_id) as account_number,
        accounts.bsb,
        case
            when reports.account_id is not null
                then coalesce({{ unless_filler('accounts.account_title') }}, people.customer_names)
        end as account_title,
        accounts.account_type,
        account_types.ttr_account_type,
        coalesce(reports.designated_service, account_types.ttr_service, case
            when reports.account_id is not null then null
            when reports.transaction_type in ('SWIFT_TRANSFER', 'WIRE_TRANSFER') then 'FIN_EFT'
            when reports.currency_code <> reports.reporting_currency_code then 'CUR_EXCH'
        end) as designated_service,
        reports.branch_id,
        locations.branch_name,
        locations.address_line as location_address_line,
        locations.suburb as location_suburb,
        locations.state as location_state,
        locations.postcode as location_postcode,
        locations.country as location_country,
        {{ address_gap('locations') }} as location_gap,
        people.name_gaps,
        people.customer_gaps,
        people.is_payer_traceable or {{ unless_filler('reports.payer_address') }} is not null as is_payer_traceable,
        people.is_exempt,
        people.legal_basis,
        people.people_hash,
        reports.retain_until,
        greatest(reports.facts_batch_id, people.facts_batch_id, accounts.batch_id, locations.batch_id) as facts_batch_id
    from {{ ref('int_reportable_transactions') }} as reports
    left join people on reports.duty = people.duty and reports.transaction_id = people.transaction_id
    left join {{ ref('int_account_versions') }} as accounts on reports.account_key = accounts.account_key
    left join {{ ref('account_types') }} as account_types on accounts.account_type = account_types.account_type
    left join locations on reports.branch_key = locations.branch_key
    where {{ restating('reports.business_date') }}
),

-- The transaction's id is its unique reference, so the travel rule never lacks that.
traced as (
    select
        *,
        case when not is_cash then nullif(concat_ws(
            '; ',
            case when payer_name is null then 'payer name' end,
            case when not is_payer_traceable then 'payer address, birth date or customer number' end,
            case when payee_name is null then 'payee name' end
        ), '') end as travel_rule_gaps
    from described
)

select
    *,
    nullif(case
        when is_cash
            then concat_ws(
                '; ',
                name_gaps,
                customer_gaps,
                case
                    when branch_id is null then 'branch' else 'branch ' || location_gap || ' (' || branch_id || ')'
                end,
                case
                    when report_type = 'TTR' and designated_service is null
                        then coalesce('account type (' || account_id || ')', 'account or designated service')
                end
            )
        else concat_ws(
            '; ',
            travel_rule_gaps,
            case when payer_country is null then 'payer country' end,
            case when payee_country is null then 'payee country' end
        )
    end, '') as missing_details,
    -- Status is left out: a report is not amended because its transaction went on to settle.
    {{ fingerprint([
        'business_date', 'direction', 'amount', 'cash_amount', 'currency_code', 'case when is_cash then reporting_amount end',
        'people_hash', 'payer_address', 'payer_country', 'payee_country', 'account_number', 'bsb', 'account_title',
        'designated_service', 'location_address_line', 'location_suburb', 'location_state', 'location_postcode',
    ]) }} as report_hash
from traced
