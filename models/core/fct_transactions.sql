{{ config(materialized='restated', meta={
    'restate_by': 'business_date',
    'partitioned': true,
    'uncompressed': ['transaction_id', 'debit_account_id', 'credit_account_id', 'payer_id', 'payee_id'],
}) }}

-- Tests compare it with these, and a tool that runs one model at a time runs them after it.
-- depends_on: {{ ref('fct_transaction_events') }}
-- depends_on: {{ ref('dim_date') }}
-- depends_on: {{ ref('dim_currency') }}
-- depends_on: {{ ref('dim_transaction_type') }}
-- depends_on: {{ ref('dim_channel') }}
-- depends_on: {{ ref('dim_transaction_status') }}

with current_states as (
    select * from {{ ref('int_current_transactions') }}
    where {{ restating() }}
),

settings as (
    select * from {{ ref('int_settings') }}
),

types as (
    select * from {{ ref('transaction_types') }}
),

reversals as (
    select * from {{ ref('int_reversals') }}
),

conversions as (
    select * from {{ ref('int_conversions') }}
),

holders as (
    select * from {{ ref('int_primary_holders') }}
),

accounts as (
    select * from {{ ref('int_account_versions') }}
),

parties as (
    select * from {{ ref('int_party_versions') }}
),

branches as (
    select * from {{ ref('int_branch_versions') }}
),

remainders as (
    select * from {{ ref('int_remainders') }}
),

-- A missing payer or payee is the primary holder of the account on that side.
linked as (
    select
        states.*,
        settings.reporting_currency_code,
        settings.retention_years,
        types.family,
        states.currency_code = settings.reporting_currency_code as is_home_currency,
        coalesce(states.payer_id, debit_holders.party_id) as known_payer_id,
        coalesce(states.payee_id, credit_holders.party_id) as known_payee_id,
        reversals.original_id,
        remainders.row_id is not null as is_reversed,
        remainders.reporting_amount as remaining_amount,
        remainders.reporting_cash_amount as remaining_cash_amount,
        -- A linked reversal is cash only where it says so.
        types.family = 'CASH' and reversals.original_id is null as is_wholly_cash,
        states.payer_country <> settings.jurisdiction as is_payer_abroad,
        states.payee_country <> settings.jurisdiction as is_payee_abroad,
        case
            when types.cash_direction is null or (reversals.original_type is distinct from states.transaction_type)
                then types.cash_direction
            when types.cash_direction = 'RECEIVED' then 'PROVIDED'
            else 'RECEIVED'
        end as direction_of_type
    from current_states as states
    cross join settings
    left join types on states.transaction_type = types.transaction_type
    left join reversals on states.transaction_id = reversals.transaction_id
    left join remainders on states.row_id = remainders.row_id
    left join holders as debit_holders
        on
            case when states.payer_id is null then states.debit_account_id end = debit_holders.account_id
            and states.transaction_at >= debit_holders.valid_from and states.transaction_at < debit_holders.valid_to
    left join holders as credit_holders
        on
            case when states.payee_id is null then states.credit_account_id end = credit_holders.account_id
            and states.transaction_at >= credit_holders.valid_from and states.transaction_at < credit_holders.valid_to
)

select
    transactions.transaction_id,
    transactions.transaction_at,
    transactions.settled_at,
    transactions.instructed_at,
    transactions.business_date,
    transactions.settlement_date,
    transactions.time_zone,
    transactions.has_time_of_day,
    transactions.amount,
    transactions.currency_code,
    case
        when transactions.is_home_currency then {{ in_two_places('transactions.amount') }}
        else conversions.reporting_amount
    end as reporting_amount,
    transactions.reporting_currency_code,
    conversions.exchange_rate,
    conversions.rate_at,
    conversions.rate_source,
    conversions.via_currency_code as rate_via_currency_code,
    coalesce(transactions.cash_amount, case when transactions.is_wholly_cash then transactions.amount end)
        as cash_amount,
    case
        when transactions.cash_amount is not null
            then case
                when transactions.is_home_currency then {{ in_two_places('transactions.cash_amount') }}
                else conversions.reporting_cash_amount
            end
        when transactions.is_wholly_cash
            then case
                when transactions.is_home_currency then {{ in_two_places('transactions.amount') }}
                else conversions.reporting_amount
            end
    end as reporting_cash_amount,
    case
        when not coalesce(transactions.cash_amount > 0, transactions.is_wholly_cash) then null
        -- A stated direction cannot stand against both the type and the account.
        when
            transactions.stated_cash_direction <> transactions.direction_of_type
            and case transactions.direction_of_type
                when 'RECEIVED' then transactions.credit_account_id
                else transactions.debit_account_id
            end is not null
            then 'UNKNOWN'
        when coalesce(transactions.stated_cash_direction, transactions.direction_of_type) is not null
            then coalesce(transactions.stated_cash_direction, transactions.direction_of_type)
        -- Only the side that is at home can be at our counter.
        when
            transactions.family = 'TRANSFER'
            and transactions.is_payee_abroad
            and transactions.is_payer_abroad is not true
            then 'RECEIVED'
        when
            transactions.family = 'TRANSFER'
            and transactions.is_payer_abroad
            and transactions.is_payee_abroad is not true
            then 'PROVIDED'
        -- With no account, it is the one person named.
        when coalesce(transactions.debit_account_id, transactions.credit_account_id) is null
            then case
                when
                    coalesce(
                        transactions.payer_id, transactions.payer_name, transactions.payee_id, transactions.payee_name
                    ) is null
                    then 'UNKNOWN'
                when coalesce(transactions.payee_id, transactions.payee_name) is null then 'RECEIVED'
                when coalesce(transactions.payer_id, transactions.payer_name) is null then 'PROVIDED'
                else 'UNKNOWN'
            end
        -- Cash on a payment to or from another bank may top it up, or be taken from it.
        when transactions.transaction_type in ('SWIFT_TRANSFER', 'WIRE_TRANSFER', 'RTGS', 'NPP', 'BPAY') then 'UNKNOWN'
        when transactions.debit_account_id is null then 'RECEIVED'
        when transactions.credit_account_id is null then 'PROVIDED'
        else 'UNKNOWN'
    end as cash_direction,
    transactions.transaction_type,
    transactions.channel,
    transactions.status,
    transactions.status = 'SETTLED'
    or (transactions.status = 'REVERSED' and (transactions.original_id is not null or transactions.is_reversed))
        as has_moved_funds,
    transactions.known_payer_id as payer_id,
    transactions.known_payee_id as payee_id,
    transactions.initiator_id,
    transactions.conductor_id,
    transactions.debit_account_id,
    transactions.credit_account_id,
    transactions.branch_id,
    -- An id that no version describes gets a negative key, which its dimension fills with a placeholder.
    coalesce(debit_account.account_key, {{ placeholder_key('transactions.debit_account_id') }})
        as debit_account_key,
    coalesce(credit_account.account_key, {{ placeholder_key('transactions.credit_account_id') }})
        as credit_account_key,
    coalesce(payer.party_key, {{ placeholder_key('transactions.known_payer_id') }}) as payer_key,
    coalesce(payee.party_key, {{ placeholder_key('transactions.known_payee_id') }}) as payee_key,
    coalesce(initiator.party_key, {{ placeholder_key('transactions.initiator_id') }}) as initiator_key,
    coalesce(branch.branch_key, {{ placeholder_key('transactions.branch_id') }}) as branch_key,
    transactions.payer_id is null and transactions.known_payer_id is not null as is_payer_inferred,
    transactions.payee_id is null and transactions.known_payee_id is not null as is_payee_inferred,
    -- The other side of a fee or of interest is the institution itself.
    coalesce(transactions.known_payer_id, transactions.payer_name) is null
    and (transactions.family <> 'INSTITUTION' or transactions.debit_account_id is not null) as is_payer_missing,
    coalesce(transactions.known_payee_id, transactions.payee_name, transactions.merchant_id) is null
    and (transactions.family <> 'INSTITUTION' or transactions.credit_account_id is not null) as is_payee_missing,
    transactions.payer_name,
    transactions.payee_name,
    transactions.payer_address,
    transactions.payer_country,
    transactions.payee_country,
    transactions.reference,
    coalesce(transactions.original_id, transactions.reverses_transaction_id) as reverses_transaction_id,
    transactions.original_id is not null as is_reversal,
    transactions.is_reversed,
    transactions.is_direction_swapped,
    transactions.purpose,
    transactions.payment_method,
    transactions.merchant_id,
    transactions.authorisation_reference,
    transactions.subtotal_amount,
    transactions.tax_amount,
    transactions.fee_amount,
    transactions.discount_amount,
    transactions.original_amount,
    transactions.original_currency_code,
    transactions.conversion_rate,
    transactions.designated_service,
    transactions.ledger_event,
    transactions.bookkeeping_config,
    transactions.source_system,
    transactions.capture_method,
    case
        when
            transactions.amount_as_received is not null
            or transactions.is_direction_swapped
            or transactions.conversion_rate_at is not null
            then concat_ws(
                '; ',
                case
                    when
                        transactions.amount_as_received like 'sql: %'
                        then 'computed by the mapping, with ' || transactions.amount_as_received
                    else 'tidied from "' || transactions.amount_as_received || '"'
                end,
                'converted by the source, at a rate quoted '
                || coalesce('by ' || transactions.conversion_rate_source || ' ', '')
                || 'at ' || substr(cast(transactions.conversion_rate_at as string), 1, 19) || ' UTC',
                case when transactions.is_direction_swapped then 'negative, so made positive with the sides swapped' end
            )
    end as amount_steps,
    cast(transactions.business_date + interval 1 year * transactions.retention_years as date) as retain_until,
    transactions.batch_id,
    transactions.source_row,
    transactions.row_id,
    greatest(transactions.facts_batch_id, conversions.rate_batch_id) as facts_batch_id,
    transactions.payer_account,
    transactions.payee_account,
    transactions.payer_bic,
    transactions.payee_bic,
    transactions.payee_address,
    transactions.uetr,
    transactions.conductor_authority,
    transactions.other_provider_name,
    case
        when
            transactions.payer_account is not null
            and (transactions.debit_account_id is null or transactions.is_payer_abroad)
            then {{ hash_key(counterparty_id(
                unless_stand_in('transactions.payer_account'), 'transactions.payer_bic', 'transactions.payer_country'
            )) }}
    end as payer_counterparty_key,
    case
        when
            transactions.payee_account is not null
            and (transactions.credit_account_id is null or transactions.is_payee_abroad)
            then {{ hash_key(counterparty_id(
                unless_stand_in('transactions.payee_account'), 'transactions.payee_bic', 'transactions.payee_country'
            )) }}
    end as payee_counterparty_key,
    cast(case
        when transactions.original_id is not null or transactions.status not in ('SETTLED', 'REVERSED') then 0
        when transactions.is_reversed then transactions.remaining_amount
        when transactions.status = 'REVERSED' then 0
        when transactions.is_home_currency then {{ in_two_places('transactions.amount') }}
        else conversions.reporting_amount
    end as decimal(23, 2)) as net_reporting_amount,
    cast(case
        when transactions.original_id is not null or transactions.status not in ('SETTLED', 'REVERSED') then 0
        when not coalesce(transactions.cash_amount > 0, transactions.is_wholly_cash) then 0
        when transactions.is_reversed then transactions.remaining_cash_amount
        when transactions.status = 'REVERSED' then 0
        when transactions.is_home_currency then {{ in_two_places('coalesce(transactions.cash_amount, transactions.amount)') }}
        when transactions.cash_amount is null then conversions.reporting_amount
        else conversions.reporting_cash_amount
    end as decimal(23, 2)) as net_reporting_cash_amount
from linked as transactions
left join conversions on transactions.row_id = conversions.row_id
left join accounts as debit_account
    on
        transactions.debit_account_id = debit_account.account_id
        and transactions.transaction_at >= debit_account.valid_from
        and transactions.transaction_at < debit_account.valid_to
left join accounts as credit_account
    on
        transactions.credit_account_id = credit_account.account_id
        and transactions.transaction_at >= credit_account.valid_from
        and transactions.transaction_at < credit_account.valid_to
left join parties as payer
    on
        transactions.known_payer_id = payer.party_id
        and transactions.transaction_at >= payer.valid_from and transactions.transaction_at < payer.valid_to
left join parties as payee
    on
        transactions.known_payee_id = payee.party_id
        and transactions.transaction_at >= payee.valid_from and transactions.transaction_at < payee.valid_to
left join parties as initiator
    on
        transactions.initiator_id = initiator.party_id
        and transactions.transaction_at >= initiator.valid_from and transactions.transaction_at < initiator.valid_to
left join branches as branch
    on
        transactions.branch_id = branch.branch_id
        and transactions.transaction_at >= branch.valid_from and transactions.transaction_at < branch.valid_to
