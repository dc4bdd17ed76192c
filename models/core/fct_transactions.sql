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

with described as (
    select * from {{ ref('int_described_transactions') }}
    where {{ restating() }}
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

transactions as (
    select
        described.*,
        case
            when described.currency_code = described.reporting_currency_code
                then {{ in_two_places('described.amount') }}
            else conversions.reporting_amount
        end as reporting_amount,
        case
            when described.currency_code = described.reporting_currency_code
                then {{ in_two_places('described.cash_part') }}
            when described.cash_amount is not null then conversions.reporting_cash_amount
            when described.is_wholly_cash then conversions.reporting_amount
        end as reporting_cash_amount,
        conversions.exchange_rate,
        conversions.rate_at,
        conversions.rate_source,
        conversions.via_currency_code as rate_via_currency_code,
        conversions.rate_batch_id,
        implied.row_id is not null as is_rate_implied,
        cast(implied.conversion_rate as decimal(30, 18)) as implied_rate,
        remainders.row_id is not null as is_reversed,
        remainders.reporting_amount as remaining_amount,
        remainders.reporting_cash_amount as remaining_cash_amount,
        described.status = 'SETTLED'
        or (described.status = 'REVERSED' and (described.original_id is not null or remainders.row_id is not null))
            as has_moved_funds
    from described
    left join {{ ref('int_conversions') }} as conversions on described.row_id = conversions.row_id
    left join {{ ref('int_implied_rates') }} as implied on described.row_id = implied.row_id
    left join {{ ref('int_remainders') }} as remainders on described.row_id = remainders.row_id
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
    transactions.reporting_amount,
    transactions.reporting_currency_code,
    transactions.exchange_rate,
    transactions.rate_at,
    transactions.rate_source,
    transactions.rate_via_currency_code,
    transactions.cash_part as cash_amount,
    transactions.reporting_cash_amount,
    transactions.cash_direction,
    transactions.transaction_type,
    transactions.channel,
    transactions.status,
    transactions.has_moved_funds,
    transactions.known_payer_id as payer_id,
    transactions.known_payee_id as payee_id,
    transactions.initiator_id,
    transactions.conductor_id,
    transactions.debit_account_id,
    transactions.credit_account_id,
    transactions.branch_id,
    -- An id that no version describes gets a negative key, which its dimension fills with a placeholder.
    coalesce(debit_account.account_key, {{ placeholder_key('transactions.debit_account_id') }}) as debit_account_key,
    coalesce(credit_account.account_key, {{ placeholder_key('transactions.credit_account_id') }}) as credit_account_key,
    coalesce(payer.party_key, {{ placeholder_key('transactions.known_payer_id') }}) as payer_key,
    coalesce(payee.party_key, {{ placeholder_key('transactions.known_payee_id') }}) as payee_key,
    coalesce(initiator.party_key, {{ placeholder_key('transactions.initiator_id') }}) as initiator_key,
    coalesce(branch.branch_key, {{ placeholder_key('transactions.branch_id') }}) as branch_key,
    transactions.payer_id is null and transactions.known_payer_id is not null as is_payer_inferred,
    transactions.payee_id is null and transactions.known_payee_id is not null as is_payee_inferred,
    transactions.is_payer_missing,
    transactions.is_payee_missing,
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
    coalesce(transactions.conversion_rate, transactions.implied_rate) as conversion_rate,
    transactions.designated_service,
    transactions.ledger_event,
    transactions.bookkeeping_config,
    transactions.source_system,
    transactions.capture_method,
    transactions.amount_steps,
    transactions.retain_until,
    transactions.batch_id,
    transactions.source_row,
    transactions.row_id,
    greatest(transactions.facts_batch_id, transactions.rate_batch_id) as facts_batch_id,
    transactions.payer_account,
    transactions.payee_account,
    transactions.payer_bic,
    transactions.payee_bic,
    transactions.payee_address,
    transactions.uetr,
    transactions.conductor_authority,
    transactions.other_provider_name,
    {{ hash_key('coalesce(payer_aliases.first_id, transactions.payer_counterparty_id)') }} as payer_counterparty_key,
    {{ hash_key('coalesce(payee_aliases.first_id, transactions.payee_counterparty_id)') }} as payee_counterparty_key,
    cast(case
        when not transactions.has_moved_funds or transactions.original_id is not null then 0
        when transactions.is_reversed then transactions.remaining_amount
        else transactions.reporting_amount
    end as decimal(23, 2)) as net_reporting_amount,
    cast(case
        when not (transactions.has_moved_funds and transactions.has_cash) or transactions.original_id is not null then 0
        when transactions.is_reversed then transactions.remaining_cash_amount
        else transactions.reporting_cash_amount
    end as decimal(23, 2)) as net_reporting_cash_amount,
    transactions.is_rate_implied
from transactions
left join accounts as debit_account
    on
        transactions.debit_account_id = debit_account.account_id
        and {{ in_force('debit_account', 'transactions.transaction_at') }}
left join accounts as credit_account
    on
        transactions.credit_account_id = credit_account.account_id
        and {{ in_force('credit_account', 'transactions.transaction_at') }}
left join parties as payer
    on transactions.known_payer_id = payer.party_id and {{ in_force('payer', 'transactions.transaction_at') }}
left join parties as payee
    on transactions.known_payee_id = payee.party_id and {{ in_force('payee', 'transactions.transaction_at') }}
left join parties as initiator
    on transactions.initiator_id = initiator.party_id and {{ in_force('initiator', 'transactions.transaction_at') }}
left join branches as branch
    on transactions.branch_id = branch.branch_id and {{ in_force('branch', 'transactions.transaction_at') }}
left join {{ ref('int_counterparty_aliases') }} as payer_aliases
    on transactions.payer_counterparty_id = payer_aliases.counterparty_id
left join {{ ref('int_counterparty_aliases') }} as payee_aliases
    on transactions.payee_counterparty_id = payee_aliases.counterparty_id
