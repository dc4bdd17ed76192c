{{ config(materialized='restated', meta={'restate_by': 'business_date'}) }}

with people as (
    select * from {{ ref('int_report_names') }}
    where {{ restating() }}
),

locations as (
    select
        branches.branch_key,
        branches.facts_batch_id,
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
            when reports.is_cash then nullif(reports.cash_direction, 'UNKNOWN')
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
        coalesce({{ unless_filler('reports.payer_address') }}, people.payer_address) as payer_address,
        reports.payer_country,
        people.payee_id,
        people.payee_name,
        reports.payee_country,
        coalesce({{ unless_filler('reports.payee_address') }}, people.payee_address) as payee_address,
        coalesce(
            {{ unless_stand_in('reports.payer_account') }},
            case when not reports.is_customer_payee then {{ unless_filler('accounts.account_number') }} end,
            case
                when
                    not reports.is_customer_payee or {{ iban_prefix('reports.debit_account_id') }} is not null
                    then reports.debit_account_id
            end
        ) as payer_account,
        coalesce(reports.payer_bic, case when not reports.is_customer_payee then settings.institution_bic end)
            as payer_bic,
        coalesce(case when not reports.is_customer_payee then settings.institution_name end, reports.payer_bic)
            as payer_institution,
        coalesce(
            {{ unless_stand_in('reports.payee_account') }},
            case when reports.is_customer_payee then {{ unless_filler('accounts.account_number') }} end,
            case
                when
                    reports.is_customer_payee or {{ iban_prefix('reports.credit_account_id') }} is not null
                    then reports.credit_account_id
            end
        ) as payee_account,
        coalesce(reports.payee_bic, case when reports.is_customer_payee then settings.institution_bic end) as payee_bic,
        coalesce(case when reports.is_customer_payee then settings.institution_name end, reports.payee_bic)
            as payee_institution,
        {{ unless_filler('reports.uetr') }} as uetr,
        reports.account_id,
        {{ reported_account_number('accounts', 'reports.account_id') }} as account_number,
        accounts.bsb,
        case
            when reports.account_id is not null
                then coalesce({{ unless_filler('accounts.account_title') }}, people.customer_names)
        end as account_title,
        accounts.account_type,
        account_types.ttr_account_type,
        coalesce(reports.designated_service, account_types.ttr_service, case
            when reports.account_id is not null then null
            when reports.transaction_type in ('SWIFT_TRANSFER', 'WIRE_TRANSFER', 'RTGS', 'NPP') then 'FIN_EFT'
            when reports.currency_code <> reports.reporting_currency_code then 'CUR_EXCH'
            when reports.family = 'CASH' and reports.original_currency_code <> reports.currency_code then 'CUR_EXCH'
        end) as designated_service,
        -- Cash that the source converted was foreign notes, unless it is the account that is in the other currency.
        coalesce(
            reports.family = 'CASH' and reports.cash_amount = reports.amount and reports.original_amount is not null
            and reports.currency_code = reports.reporting_currency_code
            and reports.original_currency_code <> reports.currency_code
            and coalesce(
                accounts.currency_code <> reports.original_currency_code,
                accounts.account_type <> 'FOREIGN_CURRENCY',
                true
            ),
            false
        ) as has_converted_notes,
        reports.original_amount,
        reports.original_currency_code,
        reports.conversion_rate,
        reports.family,
        reports.type_description,
        reports.is_customer_payee,
        case
            when
                not people.has_individual_conductor and reports.is_at_a_machine and reports.cash_direction = 'RECEIVED'
                then 'A'
        end as conduct_method,
        case
            when people.has_individual_conductor then null
            when reports.is_at_a_machine then 'At a cash machine'
            when
                people.conductor_name is not null
                then concat('For ', people.conductor_name, ', by an individual who was not recorded')
            else concat(reports.channel_description, ', by an individual who was not recorded')
        end as conduct_description,
        {{ unless_filler('reports.other_provider_name') }} as other_provider_name,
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
        -- A customer number counts only from the ordering institution, which we are for an outgoing transfer.
        people.has_payer_birth
        or coalesce(not reports.is_incoming and people.payer_id is not null, false) as is_payer_identified,
        people.is_exempt,
        people.legal_basis,
        people.people_hash,
        reports.retain_until,
        greatest(reports.facts_batch_id, people.facts_batch_id, accounts.facts_batch_id, locations.facts_batch_id)
            as facts_batch_id
    from {{ ref('int_reportable_transactions') }} as reports
    cross join {{ ref('int_settings') }} as settings
    left join people on reports.duty = people.duty and reports.transaction_id = people.transaction_id
    left join {{ ref('int_account_versions') }} as accounts on reports.account_key = accounts.account_key
    left join {{ ref('account_types') }} as account_types on accounts.account_type = account_types.account_type
    left join locations on reports.branch_key = locations.branch_key
    where {{ restating('reports.business_date') }}
),

-- Our transaction id is the unique reference of a transfer that we send.
completed as (
    select
        *,
        case when not is_cash then nullif(concat_ws(
            '; ',
            case when payer_name is null then 'payer name' end,
            case
                when not is_payer_identified and coalesce({{ is_post_box('payer_address') }}, true)
                    then 'payer street address, or date and place of birth'
            end,
            case when payee_name is null then 'payee name' end,
            case
                when direction = 'INCOMING' and uetr is null and (payer_account is null or payee_account is null)
                    then 'both accounts, or a UETR'
            end
        ), '') end as travel_rule_gaps,
        case when has_converted_notes then original_amount else cash_amount end as notes_amount,
        case when has_converted_notes then original_currency_code else currency_code end as notes_currency_code,
        case when has_converted_notes then try_cast(conversion_rate as decimal(24, 12)) else exchange_rate end
            as notes_rate,
        coalesce(is_cash and family = 'CASH' and account_id is null and designated_service = 'CUR_EXCH', false)
        and (has_converted_notes or currency_code <> reporting_currency_code) as is_exchange,
        case
            when reporting_total_amount = reporting_amount then null
            when
                family = 'CASH' or account_id is null or is_customer_payee = (direction = 'RECEIVED')
                then 'Part that was not cash'
            when is_customer_payee then 'Credit to the account'
            else 'Debit to the account'
        end as rest_description,
        case
            when account_id is not null and (family = 'CASH' or is_customer_payee = (direction = 'RECEIVED'))
                then case when direction = 'RECEIVED' then 'Credit to the account' else 'Debit to the account' end
            when family <> 'CASH' then type_description
        end as other_side_description
    from described
)

select
    *,
    nullif(case
        when is_cash
            then concat_ws(
                '; ',
                case when direction is null then 'cash_direction' end,
                name_gaps,
                customer_gaps,
                case
                    when branch_id is null then 'branch' else 'branch ' || location_gap || ' (' || branch_id || ')'
                end,
                case
                    when report_type <> 'TTR' then null
                    when account_id is not null and ttr_account_type is null then 'account type (' || account_id || ')'
                    when designated_service is null then 'account or designated service'
                end
            )
        else concat_ws(
            '; ',
            travel_rule_gaps,
            case when payer_country is null then 'payer country' end,
            case when payee_country is null then 'payee country' end
        )
    end, '') as missing_details,
    {{ fingerprint(reported_facts().common + [
        'case when is_cash then ' ~ fingerprint(['people_hash'] + reported_facts().cash)
        ~ ' else ' ~ fingerprint(reported_facts().transfer) ~ ' end'
    ]) }} as report_hash
from completed
