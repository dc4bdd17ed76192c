{{ config(meta={
    'restate_by': 'business_date',
    'uncompressed': ['transaction_id', 'debit_account_id', 'credit_account_id', 'payer_id', 'payee_id'],
}) }}

{% set at = 'transactions.transaction_at' %}

with reversed as (
    select distinct original_id from {{ ref('int_reversals') }}
    where has_taken_effect
),

linked as (
    select
        transactions.*,
        settings.reporting_currency_code,
        settings.retention_years,
        types.family,
        transactions.currency_code = settings.reporting_currency_code as is_home_currency,
        coalesce(transactions.payer_id, debit_holders.party_id) as known_payer_id,
        coalesce(transactions.payee_id, credit_holders.party_id) as known_payee_id,
        reversals.original_id,
        reversed.original_id is not null as is_reversed,
        -- A linked reversal is cash only where it says so.
        types.family = 'CASH' and reversals.original_id is null as is_wholly_cash,
        case
            when types.cash_direction is null
                then case when transactions.debit_account_id is null then 'RECEIVED' else 'PROVIDED' end
            when (reversals.original_type is distinct from transactions.transaction_type) then types.cash_direction
            when types.cash_direction = 'RECEIVED' then 'PROVIDED'
            else 'RECEIVED'
        end as cash_direction
    from {{ ref('int_current_transactions') }} as transactions
    cross join {{ ref('int_settings') }} as settings
    left join {{ ref('transaction_types') }} as types on transactions.transaction_type = types.transaction_type
    left join {{ ref('int_reversals') }} as reversals on transactions.transaction_id = reversals.transaction_id
    left join reversed on transactions.transaction_id = reversed.original_id
    {% for side, party_id in {'debit': 'payer_id', 'credit': 'payee_id'}.items() %}
        left join {{ ref('int_primary_holders') }} as {{ side }}_holders
            on
                case when transactions.{{ party_id }} is null then transactions.{{ side }}_account_id end
                = {{ side }}_holders.account_id
                and {{ in_force(side ~ '_holders', at) }}
    {% endfor %}
    where {{ restating('transactions.business_date') }}
)

{% set roles = [
    ('debit_account', 'account', 'debit_account_id'), ('credit_account', 'account', 'credit_account_id'),
    ('payer', 'party', 'known_payer_id'), ('payee', 'party', 'known_payee_id'), ('initiator', 'party', 'initiator_id'),
    ('branch', 'branch', 'branch_id'),
] %}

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
        when coalesce(transactions.cash_amount > 0, transactions.is_wholly_cash) then transactions.cash_direction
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
    {% for role, dimension, id in roles %}
        coalesce({{ role }}.{{ dimension }}_key, {{ placeholder_key('transactions.' ~ id) }}) as {{ role }}_key,
    {% endfor %}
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
        when transactions.amount_as_received is not null or transactions.is_direction_swapped
            then concat_ws(
                '; ',
                'tidied from "' || transactions.amount_as_received || '"',
                case when transactions.is_direction_swapped then 'negative, so made positive with the sides swapped' end
            )
    end as amount_steps,
    cast(transactions.business_date + interval 1 year * transactions.retention_years as date) as retain_until,
    transactions.batch_id,
    transactions.source_row,
    transactions.row_id,
    greatest(transactions.facts_batch_id, conversions.rate_batch_id) as facts_batch_id
from linked as transactions
left join {{ ref('int_conversions') }} as conversions on transactions.row_id = conversions.row_id
{% for role, dimension, id in roles %}
    left join {{ ref('int_' ~ dimension ~ '_versions') }} as {{ role }}
        on transactions.{{ id }} = {{ role }}.{{ dimension }}_id and {{ in_force(role, at) }}
{% endfor %}
