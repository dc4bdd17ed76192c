{{ config(materialized='view') }}

-- A state that a later one replaced, a rejected row that a later one corrected, or another sighting.
with replaced as (
    select row_id from {{ ref('int_repeated_transactions') }}
    where outcome = 'ACCEPTED' and not is_current
    union all
    select row_id from {{ ref('int_payment_links') }}
    where is_sighting and message_kind <> 'STATEMENT'
    union all
    select corrections.row_id
    from {{ ref('int_corrections') }} as corrections
    inner join {{ ref('int_shared_id_rows') }} as shared on corrections.row_id = shared.row_id
    where corrections.is_corrected and not shared.is_malformed
),

stated as (
    select
        *,
        regexp_extract(problems, ': amount "([^"]*)"', 1) as amount_text
    from {{ ref('int_transaction_rows') }}
    where row_id in (select replaced.row_id from replaced) and coalesce(amount, 1) <> 0
),

-- An amount that cannot be read still shows its size. Its whole part is kept, with _ for each unknown digit.
states as (
    select
        *,
        case
            when amount is not null or not {{ matches('amount_text', '.*[0-9].*') }} then null
            when {{ matches('lower(amount_text)', '.*[0-9] *(e[+]?[0-9].*|(k|m|mn|thousand|million)([^a-z].*)?)') }}
                then repeat('_', 15)
            else {{ replace_all(replace_all(
                'amount_text', '^[^0-9]{3,}|[.][0-9]{2,}[^0-9.,]*$|[.,][^.,]{1,2}$|[-+(),.$ ]', ''
            ), '[^0-9]', '_') }}
        end as amount_shape
    from stated
),

sized as (
    select
        states.row_id,
        coalesce(
            abs(states.amount),
            case
                when cast(cast(floor(facts.amount) as bigint) as string) not like states.amount_shape
                    then try_cast(replace(left(states.amount_shape, 15), '_', '9') as decimal(23, 8))
            end,
            facts.amount
        ) as amount
    from states
    inner join {{ ref('fct_transactions') }} as facts on states.transaction_id = facts.transaction_id
),

-- What a state left open, the current one may settle. What it stated is judged as it was stated.
completed as (
    select
        states.row_id,
        facts.row_id as current_row_id,
        facts.transaction_id,
        facts.business_date,
        facts.time_zone,
        facts.facts_batch_id,
        coalesce(states.status, facts.status) as status,
        states.settled_at,
        facts.instructed_at,
        coalesce(states.transaction_type, facts.transaction_type) as transaction_type,
        coalesce(states.channel, facts.channel) as channel,
        coalesce(states.payment_method, facts.payment_method) as payment_method,
        sized.amount,
        coalesce(states.currency_code, facts.currency_code) as currency_code,
        coalesce(
            abs(nullif(states.cash_amount, 0)),
            case when sized.amount = facts.amount then facts.cash_amount end
        ) as stated_cash_amount,
        abs(states.original_amount) as original_amount,
        states.original_currency_code,
        coalesce(
            case when states.amount < 0 then states.payee_country else states.payer_country end, facts.payer_country
        )
            as payer_country,
        coalesce(
            case when states.amount < 0 then states.payer_country else states.payee_country end, facts.payee_country
        )
            as payee_country,
        coalesce(case when states.amount > 0 then states.payer_account end, facts.payer_account) as payer_account,
        coalesce(case when states.amount > 0 then states.payee_account end, facts.payee_account) as payee_account,
        coalesce(case when states.amount > 0 then states.payer_bic end, facts.payer_bic) as payer_bic,
        coalesce(case when states.amount > 0 then states.payee_bic end, facts.payee_bic) as payee_bic,
        coalesce(states.payer_name, facts.payer_name) as payer_name,
        coalesce(states.payee_name, facts.payee_name) as payee_name,
        coalesce(states.payer_address, facts.payer_address) as payer_address,
        coalesce(states.payee_address, facts.payee_address) as payee_address,
        coalesce(states.uetr, facts.uetr) as uetr,
        coalesce(states.branch_id, facts.branch_id) as branch_id,
        states.conversion_rate is null and states.original_amount <> 0 as is_rate_implied,
        facts.transaction_at,
        facts.debit_account_id,
        facts.credit_account_id,
        facts.debit_account_key,
        facts.credit_account_key,
        facts.is_reversal,
        facts.cash_direction,
        facts.reporting_currency_code,
        try_cast(case
            when coalesce(states.currency_code, facts.currency_code) = facts.reporting_currency_code then 1
            when coalesce(states.currency_code, facts.currency_code) = facts.currency_code then facts.exchange_rate
            when
                states.currency_code = facts.original_currency_code
                and facts.currency_code = facts.reporting_currency_code
                then facts.conversion_rate
        end as decimal(19, 12)) as rate
    from states
    inner join sized on states.row_id = sized.row_id
    inner join {{ ref('fct_transactions') }} as facts on states.transaction_id = facts.transaction_id
),

valued as (
    select
        completed.*,
        coalesce(
            completed.stated_cash_amount,
            case when types.family = 'CASH' and not completed.is_reversal then completed.amount end
        ) as cash_amount,
        case
            when completed.original_currency_code = completed.reporting_currency_code then completed.original_amount
            else round(try_cast(completed.amount as decimal(18, 4)) * completed.rate, 2)
        end as reporting_amount
    from completed
    inner join {{ ref('transaction_types') }} as types on completed.transaction_type = types.transaction_type
)

-- These values are only tested against a threshold, and never reported.
select
    row_id,
    current_row_id,
    transaction_id,
    business_date,
    time_zone,
    facts_batch_id,
    status,
    settled_at,
    instructed_at,
    transaction_type,
    channel,
    payment_method,
    amount,
    currency_code,
    original_currency_code,
    cash_amount,
    cash_direction,
    try_cast(reporting_amount as decimal(23, 2)) as reporting_amount,
    try_cast(case
        when cash_amount = amount then reporting_amount
        else round(try_cast(cash_amount as decimal(18, 4)) * rate, 2)
    end as decimal(23, 2)) as reporting_cash_amount,
    payer_country,
    payee_country,
    payer_account,
    payee_account,
    payer_bic,
    payee_bic,
    debit_account_id,
    credit_account_id,
    debit_account_key,
    credit_account_key,
    is_reversal,
    transaction_at,
    original_amount,
    payer_name,
    payee_name,
    payer_address,
    payee_address,
    uetr,
    branch_id,
    is_rate_implied
from valued
