{{ config(materialized='restated', meta={'restate_by': 'business_date'}) }}

{% set details = [
    'payer_id', 'payee_id', 'initiator_id', 'conductor_id', 'payer_name', 'payee_name', 'payer_address',
    'payer_country', 'payee_country', 'branch_id', 'designated_service',
] %}
{% set others = [
    'debit_account_id', 'credit_account_id', 'reference', 'reverses_transaction_id', 'purpose', 'payment_method',
    'merchant_id', 'authorisation_reference', 'ledger_event', 'bookkeeping_config', 'source_system', 'capture_method',
    'cash_direction', 'conductor_authority', 'other_provider_name', 'payer_account', 'payee_account', 'payer_bic',
    'payee_bic', 'payee_address', 'uetr',
] %}
{% set parts = [
    'subtotal_amount', 'tax_amount', 'fee_amount', 'discount_amount', 'original_amount', 'original_currency_code',
    'conversion_rate', 'conversion_rate_at', 'conversion_rate_source',
] %}
{% set reported = [
    'transaction_at', 'amount', 'currency_code', 'cash_amount', 'transaction_type', 'debit_account_id',
    'credit_account_id', 'payer_id', 'payee_id', 'branch_id', 'payer_country', 'payee_country',
] %}

with repeats as (
    select * from {{ ref('int_repeated_transactions') }}
    where
        outcome = 'ACCEPTED' and not is_replaced
        and transaction_id in (
            select restated.transaction_id from {{ ref('int_repeated_transactions') }} as restated
            where {{ restating() }}
        )
),

states as (
    select
        staged.*,
        {{ to_local('staged.transaction_at', 'staged.local_zone') }} as local_time,
        repeats.recency,
        repeats.is_current,
        repeats.accepted_batch_id
    from {{ ref('int_transaction_rows') }} as staged
    inner join repeats on staged.row_id = repeats.row_id
    where
        staged.amount <> 0
        and staged.business_date >= (select min(oldest.business_date) from repeats as oldest)
),

-- What a later state leaves empty still stands: each column comes from the latest state that gives it.
said as (
    select
        latest.row_id,
        {% for name in details + others %}
            min_by(
                states.{{ name }},
                case when {{ unless_null_word('states.' ~ name) }} is not null then states.recency end
            ) as {{ name }},
        {% endfor %}
        -- The parts of an amount say nothing of another amount.
        {% for name in parts %}
            min_by(states.{{ name }}, case
                when
                    states.{{ name }} is not null and states.amount = latest.amount
                    and states.currency_code = latest.currency_code
                    then states.recency
            end) as {{ name }},
        {% endfor %}
        min_by(least(states.cash_amount, abs(latest.amount)), case
            when
                states.cash_amount > 0 and states.currency_code = latest.currency_code
                and (states.amount = latest.amount or types.family <> 'CASH')
                then states.recency
        end) as cash_amount,
        min(states.instructed_at) as instructed_at,
        -- A state without its branch was read in the wrong zone, so its time comes from one with it.
        min_by(states.row_id, case
            when
                states.branch_id is not null and latest.branch_id is null
                and (states.transaction_at = latest.transaction_at or states.local_time = latest.local_time)
                then states.recency
        end) as timed_row_id
    from states as latest
    -- A change of sign exchanges the sides, so nothing carries across one.
    inner join states on latest.transaction_id = states.transaction_id and (latest.amount < 0) = (states.amount < 0)
    left join {{ ref('transaction_types') }} as types on latest.transaction_type = types.transaction_type
    where latest.is_current
    group by latest.row_id
),

merged as (
    select
        latest.row_id,
        latest.batch_id,
        latest.source_row,
        latest.content_batch_id,
        latest.accepted_batch_id,
        latest.transaction_id,
        timed.transaction_at,
        timed.transaction_at_is_date,
        latest.settled_at,
        coalesce(latest.instructed_at, said.instructed_at) as instructed_at,
        latest.settlement_date,
        timed.local_zone,
        latest.amount,
        latest.currency_code,
        latest.currency_code_minor_unit,
        latest.amount_as_received,
        coalesce(latest.cash_amount, said.cash_amount) as cash_amount,
        latest.transaction_type,
        latest.channel,
        latest.status,
        {% for name in details + others + parts %}
            coalesce(said.{{ name }}, latest.{{ name }}) as {{ name }},
        {% endfor %}
        (latest.cash_amount is not null or said.cash_amount is null) and (
            {% for name in details %}
                coalesce(said.{{ name }} <> coalesce(latest.{{ name }}, ''), false) {{ 'or' if not loop.last }}
            {% endfor %}
        ) as has_only_carried_details,
        timed.business_date
    from states as latest
    inner join said on latest.row_id = said.row_id
    inner join states as timed on timed.row_id = coalesce(said.timed_row_id, said.row_id)
),

-- The last batch to give a fact that no earlier batch gave.
first_said as (
    select
        merged.row_id,
        greatest(
            {% for name in reported %}
                min(case when states.{{ name }} = merged.{{ name }} then states.facts_batch_id end),
            {% endfor %}
            max(merged.accepted_batch_id)
        ) as facts_batch_id
    from merged
    inner join states on merged.transaction_id = states.transaction_id
    group by merged.row_id
)

select
    first_said.facts_batch_id,
    merged.*
from merged
inner join first_said on merged.row_id = first_said.row_id
