{{ config(materialized='view') }}

with states as (
    select * from {{ ref('int_current_transactions') }}
),

holders as (
    select * from {{ ref('int_primary_holders') }}
),

-- A missing payer or payee is the primary holder of the account on that side.
linked as (
    select
        states.*,
        settings.reporting_currency_code,
        cast(states.business_date + interval 1 year * settings.retention_years as date) as retain_until,
        types.family,
        coalesce(states.payer_id, debit_holders.party_id) as known_payer_id,
        coalesce(states.payee_id, credit_holders.party_id) as known_payee_id,
        reversals.original_id,
        -- A linked reversal is cash only where it says so.
        types.family = 'CASH' and reversals.original_id is null as is_wholly_cash,
        coalesce(states.cash_amount > 0, types.family = 'CASH' and reversals.original_id is null) as has_cash,
        -- The other side is the counter, the institution, or the customer again. A cheque's is only on the paper.
        types.family in ('CASH', 'CHEQUE', 'INSTITUTION') or states.transaction_type = 'INTERNAL_TRANSFER'
        or reversals.original_id is not null or coalesce(states.cash_amount = states.amount, false)
        or coalesce(states.purpose in ('REFUND', 'CHARGEBACK'), false) as has_no_other_party,
        types.family <> 'INSTITUTION' and coalesce(
            states.debit_account_id, states.credit_account_id, states.payer_id, states.payee_id, states.payer_name,
            states.payee_name
        ) is null as has_no_customer,
        states.payer_country <> settings.jurisdiction as is_payer_abroad,
        states.payee_country <> settings.jurisdiction as is_payee_abroad,
        case
            when types.cash_direction is null or (reversals.original_type is distinct from states.transaction_type)
                then types.cash_direction
            when types.cash_direction = 'RECEIVED' then 'PROVIDED'
            else 'RECEIVED'
        end as direction_of_type
    from states
    cross join {{ ref('int_settings') }} as settings
    left join {{ ref('transaction_types') }} as types on states.transaction_type = types.transaction_type
    left join {{ ref('int_reversals') }} as reversals on states.transaction_id = reversals.transaction_id
    left join holders as debit_holders
        on
            case when states.payer_id is null then states.debit_account_id end = debit_holders.account_id
            and {{ in_force('debit_holders', 'states.transaction_at') }}
    left join holders as credit_holders
        on
            case when states.payee_id is null then states.credit_account_id end = credit_holders.account_id
            and {{ in_force('credit_holders', 'states.transaction_at') }}
)

select
    *,
    coalesce(cash_amount, case when is_wholly_cash then amount end) as cash_part,
    case
        when not has_cash then null
        -- A stated direction cannot stand against both the type and the account.
        when
            stated_cash_direction <> direction_of_type
            and case direction_of_type
                when 'RECEIVED' then credit_account_id
                else debit_account_id
            end is not null
            then 'UNKNOWN'
        when coalesce(stated_cash_direction, direction_of_type) is not null
            then coalesce(stated_cash_direction, direction_of_type)
        -- Only the side that is at home can be at our counter.
        when
            family = 'TRANSFER'
            and is_payee_abroad
            and is_payer_abroad is not true
            then 'RECEIVED'
        when
            family = 'TRANSFER'
            and is_payer_abroad
            and is_payee_abroad is not true
            then 'PROVIDED'
        -- With no account, it is the one person named.
        when coalesce(debit_account_id, credit_account_id) is null
            then case
                when
                    coalesce(
                        payer_id, payer_name, payee_id, payee_name
                    ) is null
                    then 'UNKNOWN'
                when coalesce(payee_id, payee_name) is null then 'RECEIVED'
                when coalesce(payer_id, payer_name) is null then 'PROVIDED'
                else 'UNKNOWN'
            end
        -- Cash on a payment to or from another bank may top it up, or be taken from it.
        when transaction_type in ('SWIFT_TRANSFER', 'WIRE_TRANSFER', 'RTGS', 'NPP', 'BPAY') then 'UNKNOWN'
        when debit_account_id is null then 'RECEIVED'
        when credit_account_id is null then 'PROVIDED'
        else 'UNKNOWN'
    end as cash_direction,
    coalesce(known_payer_id, payer_name) is null and case
        when debit_account_id is not null then true
        when has_no_other_party then has_no_customer
        else payer_account is null and merchant_id is null
    end as is_payer_missing,
    coalesce(known_payee_id, payee_name, merchant_id) is null and case
        when credit_account_id is not null then true
        when has_no_other_party then has_no_customer
        else payee_account is null
    end as is_payee_missing,
    case
        when
            amount_as_received is not null
            or is_direction_swapped
            or conversion_rate_at is not null
            then concat_ws(
                '; ',
                case
                    when
                        amount_as_received like 'sql: %'
                        then 'computed by the mapping, with ' || amount_as_received
                    else 'tidied from "' || amount_as_received || '"'
                end,
                'converted by the source, at a rate quoted '
                || coalesce('by ' || conversion_rate_source || ' ', '')
                || 'at ' || substr(cast(conversion_rate_at as string), 1, 19) || ' UTC',
                case when is_direction_swapped then 'negative, so made positive with the sides swapped' end
            )
    end as amount_steps,
    case
        when payer_account is not null and (debit_account_id is null or is_payer_abroad)
            then {{ counterparty_id(unless_stand_in('payer_account'), 'payer_bic', 'payer_country') }}
    end as payer_counterparty_id,
    case
        when payee_account is not null and (credit_account_id is null or is_payee_abroad)
            then {{ counterparty_id(unless_stand_in('payee_account'), 'payee_bic', 'payee_country') }}
    end as payee_counterparty_id
from linked
