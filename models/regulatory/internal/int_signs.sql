{{ config(materialized='restated', meta={'restate_by': 'business_date'}) }}

with claims as (
    select * from {{ ref('int_claims') }}
    where {{ restating() }}
),

settings as (
    select
        *,
        exists(select 1 from {{ ref('stg_accounts') }}) as has_accounts_feed
    from {{ ref('int_settings') }}
),

countries as (
    select countries.country_code
    from {{ ref('iso_countries') }} as countries
    inner join settings on countries.country_code <> settings.jurisdiction
),

-- A value that could not be read may have been a sign, so it counts as one.
signed as (
    select
        claims.*,
        types.family,
        settings.jurisdiction,
        settings.has_accounts_feed,
        types.family is null or claims.problems like 'malformed_row%' as could_be_anything,
        types.family = 'CASH' as has_cash_type,
        claims.cash_amount <> 0 or claims.problems like '%: cash_amount "%' as has_cash_amount,
        {{ matches('claims.payment_method', '(.*_)?CASH(_.*)?|(BANK_?)?NOTES.*|COINS?') }}
        and not {{ matches('claims.payment_method', 'NO[NT]?_CASH.*') }} as has_cash_method,
        claims.channel = 'ATM' and types.family in ('TRANSFER', 'CARD') as has_cash_channel,
        {{ is_wire('claims.transaction_type') }} as has_wire_type,
        claims.channel = 'SWIFT' or (claims.channel is null and types.family = 'TRANSFER') as has_swift_channel,
        claims.payer_country <> settings.jurisdiction or claims.payee_country <> settings.jurisdiction
        or claims.problems like '%_country "%' as has_foreign_country,
        types.family = 'TRANSFER' and (
            coalesce(claims.currency_code, '') <> settings.reporting_currency_code
            or claims.original_currency_code <> settings.reporting_currency_code
            or claims.problems like '%: original_currency_code "%'
        ) as has_foreign_currency,
        coalesce(
            case when coalesce(claims.debit_account_key, -1) < 0 then {{ iban_prefix('claims.debit_account_id') }} end,
            case when types.family not in ('CARD', 'CASH') then coalesce(
                {{ iban_prefix('claims.payer_account') }}, nullif(substr(claims.payer_bic, 5, 2), claims.payer_country)
            ) end
        ) as debit_prefix,
        coalesce(
            case
                when coalesce(claims.credit_account_key, -1) < 0 then {{ iban_prefix('claims.credit_account_id') }}
            end,
            case when types.family not in ('CARD', 'CASH') then coalesce(
                {{ iban_prefix('claims.payee_account') }}, nullif(substr(claims.payee_bic, 5, 2), claims.payee_country)
            ) end
        ) as credit_prefix
    from claims
    cross join settings
    left join {{ ref('transaction_types') }} as types on claims.transaction_type = types.transaction_type
),

candidates as (
    select * from signed
    where
        could_be_anything or has_cash_type or has_cash_amount or has_cash_method or has_cash_channel
        or has_wire_type or has_swift_channel or has_foreign_country or has_foreign_currency
        or coalesce(debit_prefix, credit_prefix) is not null
),

-- The fact fills in the cash amount of a cash type, which is no evidence against a cheque.
unstated_cheques as (
    select row_id from {{ ref('int_current_transactions') }}
    where cash_amount is null and {{ matches('payment_method', '(BANK_)?(CHEQUE|CHECK)S?') }} and {{ restating() }}
),

placed as (
    select
        candidates.*,
        debit_countries.country_code as debit_account_country,
        credit_countries.country_code as credit_account_country,
        -- An account at home, whether or not it is known to be ours.
        debit_countries.country_code is null and candidates.debit_account_id is not null and (
            candidates.debit_account_key > 0 or {{ unless_stand_in('candidates.debit_account_id') }} is not null
        ) as has_local_debit,
        credit_countries.country_code is null and candidates.credit_account_id is not null and (
            candidates.credit_account_key > 0 or {{ unless_stand_in('candidates.credit_account_id') }} is not null
        ) as has_local_credit,
        unstated_cheques.row_id is not null as has_cheque_method
    from candidates
    left join countries as debit_countries on candidates.debit_prefix = debit_countries.country_code
    left join countries as credit_countries on candidates.credit_prefix = credit_countries.country_code
    left join unstated_cheques on candidates.row_id = unstated_cheques.row_id
)

select
    placed.standing,
    placed.row_id,
    placed.current_row_id,
    placed.transaction_id,
    placed.facts_batch_id,
    placed.status,
    coalesce(statuses.is_abandoned, false) as is_abandoned,
    placed.settled_at is not null as has_settlement_time,
    {{ local_date('placed.instructed_at', 'placed.time_zone') }} as instruction_date,
    placed.transaction_type,
    placed.family,
    placed.is_reversal,
    placed.amount,
    placed.cash_amount,
    placed.cash_direction,
    placed.reporting_amount,
    placed.reporting_cash_amount,
    placed.jurisdiction,
    placed.payer_country,
    placed.payee_country,
    placed.debit_account_country,
    placed.credit_account_country,
    coalesce(placed.has_local_debit, false) as has_local_debit,
    coalesce(placed.has_local_credit, false) as has_local_credit,
    coalesce(placed.has_local_debit and (placed.debit_account_key > 0 or not placed.has_accounts_feed), false)
        as is_debit_ours,
    coalesce(placed.has_local_credit and (placed.credit_account_key > 0 or not placed.has_accounts_feed), false)
        as is_credit_ours,
    placed.has_accounts_feed,
    coalesce(placed.could_be_anything, false) as could_be_anything,
    coalesce(placed.has_cash_type, false) as has_cash_type,
    coalesce(placed.has_cash_amount, false) as has_cash_amount,
    coalesce(placed.has_cash_method, false) as has_cash_method,
    coalesce(placed.has_cash_channel, false) as has_cash_channel,
    placed.has_cheque_method,
    coalesce(placed.has_wire_type, false) as has_wire_type,
    coalesce(placed.has_swift_channel, false) as has_swift_channel,
    coalesce(placed.has_foreign_country, false) as has_foreign_country,
    coalesce(placed.has_foreign_currency, false) as has_foreign_currency,
    coalesce(placed.debit_account_country, placed.credit_account_country) is not null as has_foreign_account,
    placed.business_date
from placed
left join {{ ref('transaction_statuses') }} as statuses on placed.status = statuses.status
