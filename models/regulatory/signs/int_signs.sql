{{ config(materialized='restated', meta={'restate_by': 'business_date'}) }}

-- Each line below reads one field, and none can hide another. seeds/reference/signs.csv says what each sign means.
with claims as (
    select * from {{ ref('int_described_claims') }}
    where {{ restating() }}
),

addresses as (
    select * from {{ ref('int_foreign_addresses') }}
    where {{ restating() }}
),

-- The fact fills these in or drops them, so only the source row has them as they were stated. A statement's sender is
-- the bank that keeps the account, and says nothing of any one entry.
stated as (
    select
        row_id,
        cash_amount,
        cash_direction,
        unread_bic,
        ledger_event,
        instructed_currency_code,
        case when coalesce(message_kind, '') <> 'STATEMENT' then {{ bic('sender_bic') }} end as sender_bic,
        case when coalesce(message_kind, '') <> 'STATEMENT' then {{ bic('receiver_bic') }} end as receiver_bic
    from {{ ref('int_transaction_rows') }}
    where
        {{ restating() }} and (
            cash_amount is not null or ledger_event <> transaction_type
            or coalesce(cash_direction, unread_bic, instructed_currency_code, sender_bic, receiver_bic) is not null
        )
),

our_numbers as (
    select distinct number_key from {{ ref('int_account_numbers') }}
),

countries as (
    select concat(' ', {{ joined('countries.country_code', ' ') }}) as foreign_countries
    from {{ ref('iso_countries') }} as countries
    inner join {{ ref('int_settings') }} as settings on countries.country_code <> settings.jurisdiction
),

fields as (
    select
        claims.*,
        countries.foreign_countries,
        stated.cash_amount is not null as is_cash_stated,
        stated.cash_direction as stated_cash_direction,
        stated.unread_bic,
        stated.instructed_currency_code,
        nullif(stated.ledger_event, claims.transaction_type) as ledger_event,
        coalesce(
            {{ if_foreign('substr(stated.sender_bic, 5, 2)') }}, {{ if_foreign('substr(stated.receiver_bic, 5, 2)') }}
        ) as agent_country,
        payer_addresses.address is not null as is_payer_address_abroad,
        payee_addresses.address is not null as is_payee_address_abroad,
        claims.family is null or claims.problems like 'malformed_row%' as is_type_unreadable,
        {{ matches('claims.payment_method', '(.*_)?(CASH|CSH)(_.*)?|(BANK_?)?NOTES.*|COINS?') }}
        and not {{ matches('claims.payment_method', 'NO[NT]?_CASH.*') }} as has_cash_method,
        coalesce(
            case when coalesce(claims.debit_account_key, -1) < 0 then {{ foreign_iban('claims.debit_account_id') }} end,
            {{ foreign_iban(unadorned('claims.payer_account')) }}
        ) as payer_iban_country,
        coalesce(
            case
                when coalesce(claims.credit_account_key, -1) < 0 then {{ foreign_iban('claims.credit_account_id') }}
            end,
            {{ foreign_iban(unadorned('claims.payee_account')) }}
        ) as payee_iban_country,
        {{ if_foreign('substr(claims.payer_bic, 5, 2)') }} as payer_bic_country,
        {{ if_foreign('substr(claims.payee_bic, 5, 2)') }} as payee_bic_country
    from claims
    cross join countries
    left join stated on claims.row_id = stated.row_id
    left join addresses as payer_addresses
        on claims.payer_address = payer_addresses.address and claims.business_date = payer_addresses.business_date
    left join addresses as payee_addresses
        on claims.payee_address = payee_addresses.address and claims.business_date = payee_addresses.business_date
),

-- Any one of these raises the question. A value that could not be read may have been a sign, so it counts as one.
raised as (
    select
        *,
        nullif(concat_ws(
            ' ',
            case when is_type_unreadable then 'UNREADABLE_TYPE' end,
            case when family = 'CASH' then 'CASH_TYPE' end,
            case
                when problems like '%: cash_amount "%' then 'CASH_PART'
                when cash_amount <> 0 and (is_cash_stated or cash_amount <> amount or family <> 'CASH' or is_reversal)
                    then 'CASH_PART'
            end,
            case
                when has_cash_method and {{ matches('payment_method', '.*(CHEQUE|CHECK|CHQ|MIXED).*') }}
                    then 'MIXED_METHOD'
                when has_cash_method then 'CASH_METHOD'
            end,
            case
                when stated_cash_direction is not null or problems like '%: cash_direction "%' then 'CASH_DIRECTION'
            end,
            case when {{ matches('ledger_event', '(CASH|ATM)_(DEPOSIT|WITHDRAWAL)') }} then 'CASH_EVENT' end,
            case when channel = 'ATM' then 'ATM_CHANNEL' end
        ), '') as for_cash,
        nullif(concat_ws(
            ' ',
            case when is_type_unreadable then 'UNREADABLE_TYPE' end,
            case transaction_type when 'SWIFT_TRANSFER' then 'SWIFT_TYPE' when 'WIRE_TRANSFER' then 'WIRE_TYPE' end,
            case when channel is null then 'UNREADABLE_CHANNEL' when channel = 'SWIFT' then 'SWIFT_CHANNEL' end,
            case when ledger_event = 'SWIFT_TRANSFER' then 'SWIFT_EVENT' end,
            case when payment_method like 'SWIFT%' then 'SWIFT_METHOD' end,
            case when agent_country is not null then 'FOREIGN_AGENT' end,
            case when instructed_currency_code <> reporting_currency_code then 'FOREIGN_INSTRUCTION' end,
            case when coalesce(currency_code, '') <> reporting_currency_code then 'FOREIGN_CURRENCY' end,
            case
                when original_currency_code <> reporting_currency_code or problems like '%: original_currency_code "%'
                    then 'FOREIGN_ORIGINAL'
            end,
            case when account_currency_code is not null then 'FOREIGN_ACCOUNT_CURRENCY' end,
            case when problems like '%_country "%' then 'UNREADABLE_COUNTRY' end,
            case
                when coalesce(
                    {{ foreign_iban(unadorned('unread_bic')) }},
                    {{ foreign_iban('payer_name') }},
                    {{ foreign_iban('payee_name') }},
                    case
                        when {{ matches('unread_bic', '[A-Z]{6}[A-Z0-9]{6}') }}
                            then {{ if_foreign('substr(unread_bic, 5, 2)') }}
                    end
                ) is not null then 'STRAY_BANK_DETAILS'
            end,
            case when payer_country <> jurisdiction then 'PAYER:COUNTRY_ABROAD' end,
            case when payee_country <> jurisdiction then 'PAYEE:COUNTRY_ABROAD' end,
            case when payer_bic_country is not null then 'PAYER:BIC_ABROAD' end,
            case when payee_bic_country is not null then 'PAYEE:BIC_ABROAD' end,
            case when payer_iban_country is not null then 'PAYER:IBAN_ABROAD' end,
            case when payee_iban_country is not null then 'PAYEE:IBAN_ABROAD' end,
            case when debit_branch_country is not null then 'PAYER:BRANCH_ABROAD' end,
            case when credit_branch_country is not null then 'PAYEE:BRANCH_ABROAD' end,
            case when is_payer_address_abroad then 'PAYER:ADDRESS_ABROAD' end,
            case when is_payee_address_abroad then 'PAYEE:ADDRESS_ABROAD' end
        ), '') as for_border
    from fields
),

candidates as (
    select
        *,
        coalesce(payer_iban_country, payer_bic_country, nullif(payer_country, jurisdiction)) as payer_foreign_country,
        coalesce(payee_iban_country, payee_bic_country, nullif(payee_country, jurisdiction)) as payee_foreign_country,
        case when transaction_type = 'INTERNAL_TRANSFER' and has_accounts_feed then {{ number_key(unless_stand_in(
            'case when debit_account_id is null then payer_account when credit_account_id is null '
            ~ 'then payee_account end'
        )) }} end as other_leg_number,
        {{ whose_account('debit') }} as debit_sign,
        {{ whose_account('credit') }} as credit_sign,
        case when abs(coalesce(reporting_amount, amount)) between 0.01 and 200 then 'SMALL_AMOUNT' end as size_sign,
        case family when 'CHEQUE' then 'CHEQUE_TYPE' when 'INSTITUTION' then 'CHARGE_TYPE' end as type_sign
    from raised
    where coalesce(for_cash, for_border) is not null
)

select
    candidates.standing,
    candidates.row_id,
    candidates.current_row_id,
    candidates.transaction_id,
    candidates.facts_batch_id,
    candidates.known_batch_id,
    candidates.status,
    coalesce(statuses.is_abandoned, false) as is_abandoned,
    candidates.transaction_at,
    candidates.time_zone,
    {{ local_date('candidates.settled_at', 'candidates.time_zone') }} as settlement_date,
    {{ local_date('candidates.instructed_at', 'candidates.time_zone') }} as instruction_date,
    candidates.amount,
    candidates.currency_code,
    candidates.cash_amount,
    candidates.cash_direction,
    candidates.original_amount,
    candidates.original_currency_code,
    candidates.is_rate_implied,
    candidates.reporting_amount,
    candidates.reporting_cash_amount,
    candidates.account_currency_code,
    candidates.branch_country,
    candidates.jurisdiction,
    coalesce(candidates.payer_country, candidates.payer_iban_country, candidates.debit_branch_country) as payer_country,
    coalesce(candidates.payee_country, candidates.payee_iban_country, candidates.credit_branch_country)
        as payee_country,
    case when candidates.for_cash is not null then concat_ws(
        ' ',
        candidates.for_cash,
        case when candidates.family <> 'CASH' then 'OTHER_TYPE' end,
        case when candidates.cash_amount = 0 then 'ZERO_CASH_PART' end,
        case when {{ matches('candidates.payment_method', '(BANK_)?(CHEQUE|CHECK)S?') }} then 'CHEQUE_METHOD' end,
        case when candidates.is_reversal then 'REVERSAL' end,
        case when candidates.branch_country is not null then 'BRANCH_ABROAD' end,
        case
            when candidates.debit_sign = 'OUR_ACCOUNT' and candidates.credit_sign = 'OUR_ACCOUNT'
                then 'BOTH_ACCOUNTS_OURS'
        end,
        candidates.type_sign,
        candidates.size_sign
    ) end as cash_signs,
    case when candidates.for_border is not null then concat_ws(
        ' ',
        candidates.for_border,
        case when candidates.other_leg_number is not null and our_numbers.number_key is null then 'OUTSIDE_ACCOUNT' end,
        case when candidates.transaction_type = 'RTGS' then 'RTGS_TYPE' end,
        case when {{ uetr_key('candidates.uetr') }} is not null then 'UETR' end,
        case
            when
                {{ matches('candidates.unread_bic', '.*[A-Za-z].*') }}
                or {{ is_odd_account('payer', 'debit') }} or {{ is_odd_account('payee', 'credit') }}
                then 'ODD_BANK_DETAILS'
        end,
        case when candidates.payer_country = candidates.jurisdiction then 'PAYER:COUNTRY_HOME' end,
        case when candidates.payee_country = candidates.jurisdiction then 'PAYEE:COUNTRY_HOME' end,
        case when substr(candidates.payer_bic, 5, 2) = candidates.jurisdiction then 'PAYER:BIC_HOME' end,
        case when substr(candidates.payee_bic, 5, 2) = candidates.jurisdiction then 'PAYEE:BIC_HOME' end,
        case
            when
                candidates.payer_foreign_country = candidates.payee_foreign_country
                and (candidates.payer_name is null or candidates.payee_name is null)
                then 'ONE_FOREIGN_PARTY'
        end,
        'PAYER:' || candidates.debit_sign,
        'PAYEE:' || candidates.credit_sign,
        case
            when candidates.family in ('CARD', 'CASH') then candidates.family || '_TYPE'
            when candidates.transaction_type = 'INTERNAL_TRANSFER' then 'INTERNAL_TYPE'
            when candidates.transaction_type in ('NPP', 'BPAY', 'RTGS', 'DIRECT_DEBIT') then 'DOMESTIC_SCHEME'
            else candidates.type_sign
        end,
        case when candidates.transaction_type like 'ATM%' then 'ATM_TYPE' end,
        case when candidates.channel in ('ATM', 'EFTPOS_TERMINAL') then 'MACHINE_CHANNEL' end,
        candidates.size_sign,
        case
            when
                (candidates.debit_sign is not null or coalesce(candidates.payer_name, candidates.payer_account) is null)
                and (
                    candidates.credit_sign is not null
                    or coalesce(candidates.payee_name, candidates.payee_account) is null
                )
                then 'NOBODY_NAMED'
        end,
        case when not candidates.has_accounts_feed then 'NO_ACCOUNTS_FEED' end
    ) end as border_signs,
    candidates.business_date
from candidates
left join {{ ref('transaction_statuses') }} as statuses on candidates.status = statuses.status
left join our_numbers on candidates.other_leg_number = our_numbers.number_key
