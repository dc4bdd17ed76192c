{{ config(materialized='view') }}

with transfers as (
    select
        *,
        coalesce(instruction_date, business_date) as start_date,
        family in ('CARD', 'CASH') and not (could_be_anything or has_swift_channel or has_foreign_account)
            as is_card_or_cash,
        transaction_type = 'SWIFT_TRANSFER' or has_swift_channel or has_foreign_currency as has_sign_of_abroad,
        -- Null where nothing says which country a side is in.
        coalesce(debit_account_country, payer_country, case when is_debit_ours then jurisdiction end) as payer_place,
        coalesce(credit_account_country, payee_country, case when is_credit_ours then jurisdiction end) as payee_place
    from {{ ref('int_signs') }}
    where
        could_be_anything or has_wire_type or has_swift_channel or has_foreign_country or has_foreign_currency
        or has_foreign_account
),

-- An account that the feed does not know can raise a duty, though it never ends one.
sides as (
    select
        *,
        coalesce(payer_place = jurisdiction, case
            when has_local_debit and coalesce(payee_place <> jurisdiction, not has_local_credit) then true
        end) as is_payer_home,
        coalesce(payee_place = jurisdiction, case
            when has_local_credit and coalesce(payer_place <> jurisdiction, not has_local_debit) then true
        end) as is_payee_home,
        coalesce(
            (debit_account_country is not null and payer_country = jurisdiction)
            or (credit_account_country is not null and payee_country = jurisdiction)
            -- A wire may name a correspondent's account in our books for its far side, but not for its only one.
            or (
                has_accounts_feed and is_debit_ours <> is_credit_ours
                and case when is_debit_ours then payer_country else payee_country end <> jurisdiction
            ),
            false
        ) as has_contradicted_side
    from transfers
    where not (standing = 'REJECTED' and is_card_or_cash)
),

duties as (
    select * from {{ ref('int_duties') }}
    where covers = 'TRANSFER'
)

select
    sides.row_id,
    duties.duty,
    duties.report_type,
    duties.business_days,
    duties.threshold,
    sides.start_date,
    sides.reporting_amount,
    coalesce(sides.is_payee_home, not sides.is_payer_home) as is_incoming,
    coalesce(sides.payer_country, sides.payer_place, case when sides.is_payer_home then sides.jurisdiction end)
        as payer_country,
    coalesce(sides.payee_country, sides.payee_place, case when sides.is_payee_home then sides.jurisdiction end)
        as payee_country,
    case
        when sides.standing = 'REJECTED' then 'QUARANTINED'
        when sides.is_card_or_cash then 'CARD_OR_CASH'
        when sides.family = 'INSTITUTION' and not (sides.has_foreign_country or sides.has_foreign_account)
            then 'OWN_CHARGE'
        -- The evidence that no border was crossed.
        when
            sides.is_debit_ours and sides.is_credit_ours and (
                not sides.has_foreign_country
                or (sides.has_accounts_feed and not (sides.has_wire_type or sides.has_swift_channel))
            )
            then 'DOMESTIC'
        when
            sides.payer_country = sides.jurisdiction and sides.payee_country = sides.jurisdiction
            and not sides.has_foreign_account
            then 'DOMESTIC'
        when sides.is_payer_home and sides.is_payee_home and not sides.has_sign_of_abroad then 'DOMESTIC'
        when
            not (sides.is_payer_home or sides.is_payee_home or sides.has_contradicted_side)
            and not (sides.has_local_debit or sides.has_local_credit)
            then 'BOTH_SIDES_OVERSEAS'
        -- An incoming instruction has been received, whatever became of it.
        when
            sides.is_abandoned and sides.instruction_date is null and not sides.has_settlement_time
            and (sides.is_payer_home or sides.has_local_debit) and coalesce(sides.is_payer_home, true)
            then 'NOT_COMPLETED'
        when sides.reporting_amount < duties.threshold then 'BELOW_THRESHOLD'
        when
            sides.family in ('CARD', 'CASH') or sides.has_contradicted_side or sides.is_payer_home = sides.is_payee_home
            then 'BORDER_SIGNS_DISAGREE'
        when (sides.is_payer_home is null or sides.is_payee_home is null) and sides.transaction_type <> 'SWIFT_TRANSFER'
            then 'COUNTRY_UNKNOWN'
        when
            sides.is_abandoned and sides.instruction_date is null
            and not coalesce(sides.is_payee_home, not sides.is_payer_home, false)
            then 'MAY_HAVE_MOVED'
        when sides.reporting_amount is null and duties.threshold > 0 then 'RATE_MISSING'
        else 'CROSS_BORDER'
    end as reason,
    sides.business_date
from sides
inner join duties on {{ in_force('duties', 'sides.start_date') }}
