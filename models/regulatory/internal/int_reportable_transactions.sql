{{ config(materialized='restated', meta={'restate_by': 'business_date'}) }}

with reportable as (
    select * from {{ ref('int_assessments') }}
    where {{ restating() }} and standing = 'CURRENT' and outcome = 'REPORTABLE'
),

placed as (
    select
        facts.transaction_id,
        facts.transaction_at,
        facts.instructed_at,
        facts.business_date,
        facts.time_zone,
        facts.has_time_of_day,
        facts.amount,
        facts.cash_amount,
        facts.cash_direction,
        facts.currency_code,
        facts.reporting_amount,
        facts.reporting_currency_code,
        facts.exchange_rate,
        facts.rate_at,
        facts.rate_source,
        facts.transaction_type,
        facts.channel,
        facts.status,
        facts.debit_account_id,
        facts.credit_account_id,
        facts.debit_account_key,
        facts.credit_account_key,
        facts.branch_id,
        facts.branch_key,
        facts.conductor_id,
        facts.payer_id,
        facts.payee_id,
        facts.is_payer_inferred,
        facts.is_payee_inferred,
        facts.payer_name,
        facts.payee_name,
        facts.payer_address,
        facts.designated_service,
        facts.retain_until,
        facts.facts_batch_id,
        facts.row_id,
        facts.batch_id,
        facts.is_reversal,
        facts.payer_account,
        facts.payee_account,
        facts.payer_bic,
        facts.payee_bic,
        facts.payee_address,
        facts.uetr,
        facts.conductor_authority,
        facts.other_provider_name,
        facts.original_amount,
        facts.original_currency_code,
        facts.conversion_rate,
        types.family,
        types.description as type_description,
        channels.description as channel_description,
        facts.channel = 'ATM' or facts.transaction_type in ('ATM_DEPOSIT', 'ATM_WITHDRAWAL') as is_at_a_machine,
        channels.is_face_to_face,
        case
            when reportable.is_cash
                then
                    coalesce(
                        facts.payer_country, case when facts.debit_account_id is not null then settings.jurisdiction end
                    )
            else reportable.payer_country
        end as payer_country,
        case
            when reportable.is_cash
                then
                    coalesce(
                        facts.payee_country,
                        case when facts.credit_account_id is not null then settings.jurisdiction end
                    )
            else reportable.payee_country
        end as payee_country,
        reportable.report_type,
        reportable.duty,
        reportable.is_cash,
        reportable.is_incoming,
        reportable.start_date,
        reportable.business_days,
        reportable.reporting_amount as reportable_amount,
        coalesce(states.code, settings.region) as region,
        settings.jurisdiction as home_country,
        case
            when not reportable.is_cash then reportable.is_incoming
            -- Our customer is on the side that is at home, else the side with our account.
            when
                types.family = 'TRANSFER'
                and coalesce(facts.payer_country <> settings.jurisdiction, false)
                <> coalesce(facts.payee_country <> settings.jurisdiction, false)
                then coalesce(facts.payer_country <> settings.jurisdiction, false)
            when
                (facts.debit_account_id is null) <> (facts.credit_account_id is null)
                then facts.debit_account_id is null
            -- With no account, the customer is a walk-in, and may be the only person named.
            when
                facts.debit_account_id is null
                and (facts.payer_id is null) <> (facts.payee_id is null)
                and types.family = 'CASH'
                then facts.payer_id is null
            when
                facts.debit_account_id is null and coalesce(facts.payer_id, facts.payee_id) is null
                and (facts.payer_name is null) <> (facts.payee_name is null) and types.family = 'CASH'
                then facts.payer_name is null
            when types.family = 'CASH' then facts.cash_direction = 'RECEIVED'
            else facts.cash_direction = 'PROVIDED'
        end as is_customer_payee
    from reportable
    inner join {{ ref('fct_transactions') }} as facts on reportable.row_id = facts.row_id
    cross join {{ ref('int_settings') }} as settings
    left join {{ ref('transaction_types') }} as types on facts.transaction_type = types.transaction_type
    left join {{ ref('channels') }} as channels on facts.channel = channels.channel
    left join {{ ref('int_branch_versions') }} as branches on facts.branch_key = branches.branch_key
    left join {{ ref('codes') }} as states
        on settings.jurisdiction = 'AU' and states.dimension = 'state' and branches.state = states.code
    where {{ restating('facts.business_date') }}
)

select
    placed.*,
    case when placed.is_customer_payee then placed.credit_account_id else placed.debit_account_id end as account_id,
    case when placed.is_customer_payee then placed.credit_account_key else placed.debit_account_key end as account_key,
    due.calendar_date as due_date
from placed
{{ join_business_days_after('placed.region', 'placed.start_date', 'placed.business_days', 'due') }}
