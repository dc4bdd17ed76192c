{{ config(materialized='view') }}

with sides as (
    select
        facts.transaction_id,
        facts.row_id,
        facts.business_date,
        facts.status,
        facts.transaction_type,
        facts.instructed_at,
        facts.reporting_amount,
        types.family,
        coalesce({{ local_date('facts.instructed_at', 'facts.time_zone') }}, facts.business_date) as start_date,
        -- Null where nothing says which country a side is in.
        coalesce(facts.payer_country = settings.jurisdiction, nullif(facts.debit_account_id is not null, false))
            as is_payer_home,
        coalesce(facts.payee_country = settings.jurisdiction, nullif(facts.credit_account_id is not null, false))
            as is_payee_home
    from {{ ref('fct_transactions') }} as facts
    cross join {{ ref('int_settings') }} as settings
    inner join {{ ref('transaction_types') }} as types on facts.transaction_type = types.transaction_type
    where
        facts.transaction_type in ('SWIFT_TRANSFER', 'WIRE_TRANSFER')
        or facts.payer_country <> settings.jurisdiction
        or facts.payee_country <> settings.jurisdiction
)

select
    sides.transaction_id,
    sides.row_id,
    sides.business_date,
    duties.duty,
    duties.report_type,
    duties.business_days,
    sides.start_date,
    sides.reporting_amount,
    coalesce(sides.is_payee_home, not sides.is_payer_home) as is_incoming,
    case
        when sides.family in ('CARD', 'CASH') then 'CARD_OR_CASH'
        when sides.is_payer_home and sides.is_payee_home then 'DOMESTIC'
        when not sides.is_payer_home and not sides.is_payee_home then 'BOTH_SIDES_OVERSEAS'
        when sides.status in ('FAILED', 'CANCELLED') and sides.instructed_at is null then 'NOT_COMPLETED'
        when sides.reporting_amount < duties.threshold then 'BELOW_THRESHOLD'
        when (sides.is_payer_home is null or sides.is_payee_home is null) and sides.transaction_type <> 'SWIFT_TRANSFER'
            then 'COUNTRY_UNKNOWN'
        when sides.reporting_amount is null and duties.threshold > 0 then 'RATE_MISSING'
        else 'CROSS_BORDER'
    end as reason
from sides
inner join {{ ref('int_duties') }} as duties
    on duties.covers = 'TRANSFER' and {{ in_force('duties', 'sides.start_date') }}
