{{ config(materialized='view') }}

-- Are two sightings of one UETR the same payment? docs/identity.md gives the test in words.
with sightings as (
    select * from {{ ref('int_sightings') }}
),

settings as (
    select * from {{ ref('int_settings') }}
),

pairs as (
    select
        own.row_id,
        other.row_id as lead_row_id,
        other.precedence,
        settings.message_window_days,
        settings.charges_percent,
        own.transaction_id = other.transaction_id as is_same_id,
        own.is_transfer and other.is_transfer and own.kind <> 'CORE' as can_be_joined,
        abs({{ day_number('own.business_date') }} - {{ day_number('other.business_date') }}) as days_apart,
        case
            when own.kind <> 'STATEMENT' and other.kind <> 'CORE' then own.is_return = other.is_return
            else coalesce(own.is_incoming = other.is_incoming, own.is_return = other.is_return)
        end as is_same_way,
        own.kind not in ('STATEMENT', 'INSTITUTION') and coalesce(
            own.payer_country <> other.payer_country or own.payee_country <> other.payee_country
            or own.debit_account_id <> other.debit_account_id and own.debit_account_id <> own.payer_account
            or own.credit_account_id <> other.credit_account_id and own.credit_account_id <> own.payee_account
            -- An IBAN or a BSB adds to the front of a number.
            or not (contains(own.payer_number, other.payer_number) or contains(other.payer_number, own.payer_number))
            or not (contains(own.payee_number, other.payee_number) or contains(other.payee_number, own.payee_number)),
            false
        ) as has_other_party,
        case
            when own.currency_code = other.currency_code or own.currency_code = other.instructed_currency_code
                then own.amount
            when own.instructed_currency_code in (other.currency_code, other.instructed_currency_code)
                then own.instructed_amount
        end as own_amount,
        case
            when own.currency_code = other.currency_code then other.amount
            when own.currency_code = other.instructed_currency_code then other.instructed_amount
            when own.instructed_currency_code = other.currency_code then other.amount
            else other.instructed_amount
        end as other_amount,
        other.kind = 'CORE' and other.currency_code = settings.reporting_currency_code as may_be_converted
    from sightings as own
    inner join sightings as other on own.link_key = other.link_key and own.precedence >= other.precedence
    cross join settings
),

-- Each bank on the way may take a charge.
best as (
    select
        row_id,
        min_by(lead_row_id, precedence) as lead_row_id
    from pairs
    where
        is_same_id or (
            can_be_joined and days_apart <= message_window_days and is_same_way and not has_other_party
            and coalesce(
                abs(own_amount - other_amount) * 100 <= own_amount * charges_percent
                or abs(own_amount - other_amount) <= least(own_amount, other_amount, 100),
                may_be_converted
            )
        )
    group by row_id
)

select
    best.row_id,
    case when leads.lead_row_id = leads.row_id then leads.row_id else best.row_id end as lead_row_id
from best
inner join best as leads on best.lead_row_id = leads.row_id
