with named as (
    select distinct
        suspicion_id,
        party_id,
        transaction_id
    from (
        select
            suspicion_id,
            party_id,
            {{ each_piece('transaction_ids', '[\\s,;]+') }} as transaction_id
        from {{ ref('stg_suspicions') }}
        where is_latest
    ) as pieces
    where transaction_id <> ''
),

held as (
    select * from {{ ref('smr_accounts') }}
),

international as (
    select * from {{ ref('int_reports') }}
    where not is_cash
),

doubted as (
    select distinct transaction_id from {{ ref('coverage') }}
    where outcome = 'UNRESOLVED' and duty in ('IFTI', 'PTR_WIRE')
),

described as (
    select
        named.suspicion_id,
        named.transaction_id,
        facts.business_date,
        facts.transaction_type,
        facts.status,
        -- In or out is as the suspected party sees it, and otherwise as our account does.
        case
            when paying.account_id is not null then false
            when paid.account_id is not null then true
            when facts.cash_direction in ('RECEIVED', 'PROVIDED') then facts.cash_direction = 'RECEIVED'
            when facts.payer_id = named.party_id then false
            when facts.payee_id = named.party_id then true
            else facts.credit_account_id is not null and facts.debit_account_id is null
        end as is_incoming,
        facts.has_moved_funds,
        facts.amount,
        facts.currency_code,
        facts.reporting_amount,
        facts.reporting_cash_amount,
        facts.reporting_currency_code,
        facts.has_moved_funds or statuses.has_cleared as is_completed,
        case
            when facts.currency_code <> facts.reporting_currency_code then facts.currency_code
            when
                facts.original_currency_code <> facts.currency_code and facts.original_amount is not null
                then facts.original_currency_code
        end as foreign_currency_code,
        case
            when facts.currency_code <> facts.reporting_currency_code then facts.amount else facts.original_amount
        end as foreign_amount,
        facts.payer_id,
        coalesce({{ unless_filler('payers.legal_name') }}, {{ unless_filler('facts.payer_name') }}) as payer_name,
        {{ unless_filler('facts.payer_address') }} as payer_address,
        coalesce(
            {{ unless_stand_in('facts.payer_account') }},
            {{ unless_filler('debited.account_number') }},
            facts.debit_account_id
        ) as payer_account,
        case when facts.payer_account is null then debited.bsb end as payer_bsb,
        coalesce(facts.payer_id = named.party_id, false) as is_payer_suspected,
        facts.payee_id,
        coalesce({{ unless_filler('payees.legal_name') }}, {{ unless_filler('facts.payee_name') }}) as payee_name,
        {{ unless_filler('facts.payee_address') }} as payee_address,
        coalesce(
            {{ unless_stand_in('facts.payee_account') }},
            {{ unless_filler('credited.account_number') }},
            facts.credit_account_id
        ) as payee_account,
        case when facts.payee_account is null then credited.bsb end as payee_bsb,
        coalesce(facts.payee_id = named.party_id, false) as is_payee_suspected,
        types.family,
        facts.cash_direction,
        facts.debit_account_id,
        facts.credit_account_id,
        coalesce(credited.account_type, debited.account_type) as account_type,
        international.direction,
        international.transaction_id is null and doubted.transaction_id is null
        and coalesce(facts.payer_country, settings.jurisdiction) = settings.jurisdiction
        and coalesce(facts.payee_country, settings.jurisdiction) = settings.jurisdiction as is_domestic
    from named
    cross join {{ ref('int_settings') }} as settings
    left join {{ ref('fct_transactions') }} as facts on named.transaction_id = facts.transaction_id
    left join {{ ref('transaction_types') }} as types on facts.transaction_type = types.transaction_type
    left join {{ ref('transaction_statuses') }} as statuses on facts.status = statuses.status
    left join {{ ref('int_party_versions') }} as payers on facts.payer_key = payers.party_key
    left join {{ ref('int_party_versions') }} as payees on facts.payee_key = payees.party_key
    left join {{ ref('int_account_versions') }} as debited on facts.debit_account_key = debited.account_key
    left join {{ ref('int_account_versions') }} as credited on facts.credit_account_key = credited.account_key
    left join held as paying on named.suspicion_id = paying.suspicion_id and facts.debit_account_id = paying.account_id
    left join held as paid on named.suspicion_id = paid.suspicion_id and facts.credit_account_id = paid.account_id
    left join international on named.transaction_id = international.transaction_id
    left join doubted on named.transaction_id = doubted.transaction_id
)

-- docs/reporting.md says what each code means.
select
    described.suspicion_id,
    described.transaction_id,
    described.business_date,
    described.transaction_type,
    described.status,
    described.is_incoming,
    described.has_moved_funds,
    described.amount,
    described.currency_code,
    described.reporting_amount,
    described.reporting_cash_amount,
    described.reporting_currency_code,
    case
        when described.family = 'CASH' and coalesce(described.debit_account_id, described.credit_account_id) is null
            then case
                when described.foreign_currency_code is not null then 'EF'
                when described.cash_direction = 'RECEIVED' then 'OI'
                else 'OO'
            end
        when described.family = 'CASH' and described.is_incoming
            then case when kinds.is_borrowing then 'LR' when described.account_type = 'PREPAID' then 'TV' else 'AD' end
        when described.family = 'CASH'
            then case when kinds.is_borrowing then 'LD' when described.account_type = 'PREPAID' then 'WV' else 'CW' end
        when described.direction = 'INCOMING' then 'IF'
        when described.direction = 'OUTGOING' then 'IT'
        when
            described.family = 'TRANSFER'
            and described.is_domestic
            and described.is_incoming
            and described.credit_account_id is not null
            then 'DA'
        when
            described.family = 'TRANSFER'
            and described.is_domestic
            and not described.is_incoming
            and described.debit_account_id is not null
            then 'DC'
        when described.family = 'CHEQUE' and described.cash_direction = 'PROVIDED' then 'EC'
        when
            described.family = 'CHEQUE' and described.cash_direction = 'RECEIVED'
            and described.credit_account_id is null
            then 'IQ'
        when described.family = 'CHEQUE' and described.is_incoming and described.credit_account_id is not null then 'AD'
        when
            described.family = 'CHEQUE' and not described.is_incoming and described.debit_account_id is not null
            then 'IQ'
        when described.is_incoming then 'OI'
        when described.family is not null then 'OO'
    end as form_code,
    described.is_completed,
    described.foreign_currency_code,
    case when described.foreign_currency_code is not null then described.foreign_amount end as foreign_amount,
    described.payer_id,
    described.payer_name,
    described.payer_address,
    described.payer_account,
    described.payer_bsb,
    described.is_payer_suspected,
    described.payee_id,
    described.payee_name,
    described.payee_address,
    described.payee_account,
    described.payee_bsb,
    described.is_payee_suspected
from described
left join {{ ref('account_types') }} as kinds on described.account_type = kinds.account_type
