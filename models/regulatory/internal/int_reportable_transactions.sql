{{ config(meta={'restate_by': 'business_date'}) }}

{% set carried = [
    'transaction_id', 'transaction_at', 'instructed_at', 'business_date', 'time_zone', 'has_time_of_day', 'amount',
    'cash_amount', 'cash_direction', 'currency_code', 'reporting_amount', 'reporting_currency_code', 'exchange_rate',
    'rate_at', 'rate_source', 'transaction_type', 'channel', 'status', 'debit_account_id', 'credit_account_id',
    'debit_account_key', 'credit_account_key', 'branch_id', 'branch_key', 'conductor_id', 'payer_id', 'payee_id',
    'is_payer_inferred', 'is_payee_inferred', 'payer_name', 'payee_name', 'payer_address', 'designated_service',
    'retain_until', 'facts_batch_id', 'row_id', 'batch_id', 'is_reversal',
] %}

with reportable as (
    select
        *,
        -- In New Zealand, a wire paid for in cash owes two reports of one type.
        concat(transaction_id, case
            when
                row_number() over (partition by transaction_id, report_type order by is_cash desc) > 1
                then ':WIRE'
            else ''
        end) as subject_id
    from {{ ref('int_assessments') }}
    where {{ restating() }} and standing = 'CURRENT' and outcome = 'REPORTABLE'
),

placed as (
    select
        {% for name in carried %}
            facts.{{ name }},
        {% endfor %}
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
        reportable.subject_id,
        reportable.report_type,
        reportable.duty,
        reportable.is_cash,
        reportable.is_incoming,
        reportable.start_date,
        reportable.business_days,
        reportable.reporting_amount as reportable_amount,
        coalesce(states.code, settings.region) as region,
        settings.jurisdiction as home_country,
        -- Our customer is on the side whose account the money enters or leaves.
        case
            when facts.debit_account_id is not null and facts.credit_account_id is not null then reportable.is_incoming
            when reportable.is_cash and coalesce(facts.debit_account_id, facts.credit_account_id) is not null
                then facts.credit_account_id is not null
            else reportable.is_incoming
        end as is_customer_payee
    from reportable
    inner join {{ ref('fct_transactions') }} as facts on reportable.row_id = facts.row_id
    cross join {{ ref('int_settings') }} as settings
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
