{{ config(materialized='restated', meta={'restate_by': 'business_date'}) }}

-- Is a row that repeats an id plausibly the same transaction as the first? docs/identity.md gives the test in words.
with shared as (
    select * from {{ ref('int_shared_id_rows') }}
    where transaction_id in (
        select restated.transaction_id from {{ ref('int_shared_id_rows') }} as restated
        where {{ restating() }}
    )
),

ordered as (
    select
        *,
        row_number() over (
            partition by transaction_id order by is_valid desc, coalesce(amount = 0, false) asc, row_id asc
        ) as position,
        bool_or(coalesce(is_abandoned, false)) over (partition by transaction_id) as may_be_retried
    from shared
),

-- A comparison is null where a row does not say, or cannot be read.
compared as (
    select
        later.*,
        settings.state_window_days,
        settings.card_window_days,
        settings.charges_percent,
        settings.recount_percent,
        earliest.batch_id as first_batch_id,
        earliest.source_row as first_source_row,
        later.is_malformed or earliest.is_malformed as is_either_malformed,
        later.is_time_doubted or earliest.is_time_doubted as is_either_time_doubted,
        'CLEARED' in (later.status, earliest.status) or later.reference <> earliest.reference as is_amount_firm,
        later.status = earliest.status and later.reference <> earliest.reference as is_other_slip,
        later.family = 'CASH' or coalesce(later.has_foreign_country or earliest.has_foreign_country, false)
        or {{ is_wire('later.transaction_type') }}
        or {{ is_wire('earliest.transaction_type') }} as may_be_reportable,
        later.family = 'CARD' and earliest.family = 'CARD' as are_both_cards,
        later.has_time_of_day and earliest.has_time_of_day as are_both_timed,
        case
            -- A row that leaves out its branch is read in another zone.
            when later.has_time_of_day and earliest.has_time_of_day
                then later.transaction_at = earliest.transaction_at or later.local_time = earliest.local_time
            when later.transaction_at is not null then later.business_date = earliest.business_date
        end as is_same_time,
        abs({{ day_number('later.business_date') }} - {{ day_number('earliest.business_date') }}) as days_apart,
        later.status <> earliest.status and case
            when later.transaction_at > earliest.transaction_at then later.stage >= earliest.stage
            else later.stage <= earliest.stage
        end as is_next_stage,
        (abs(later.amount) = abs(earliest.amount) and coalesce(later.currency_code = earliest.currency_code, true))
        or coalesce(abs(later.original_amount) = abs(earliest.amount), false) as is_same_amount,
        case
            when coalesce(later.currency_code = earliest.currency_code, true)
                then abs(abs(later.amount) - abs(earliest.amount))
            else abs(earliest.amount)
        end as amount_change,
        abs(earliest.amount) as first_amount,
        later.family = earliest.family and coalesce(later.cash_direction = earliest.cash_direction, true)
            as is_same_kind,
        coalesce(
            later.payer_id <> earliest.payer_id or later.payee_id <> earliest.payee_id
            or later.payer_country <> earliest.payer_country or later.payee_country <> earliest.payee_country
            or later.merchant_id <> earliest.merchant_id or later.branch_id <> earliest.branch_id,
            false
        ) as has_other_party,
        case
            -- A negative amount names the same accounts the other way round.
            when
                later.amount * sign(earliest.amount) < 0
                and (
                    later.debit_account_id = earliest.credit_account_id
                    or later.credit_account_id = earliest.debit_account_id
                )
                then true
            when later.debit_account_id <> earliest.debit_account_id then false
            when later.credit_account_id <> earliest.credit_account_id then false
            when later.debit_account_id = earliest.debit_account_id then true
            when later.credit_account_id = earliest.credit_account_id then true
            when
                coalesce(later.debit_account_id, later.credit_account_id) is not null
                and coalesce(earliest.debit_account_id, earliest.credit_account_id) is not null
                then false
        end as is_same_account,
        coalesce(
            later.family = 'TRANSFER' and earliest.family = 'TRANSFER'
            and later.amount = earliest.amount and later.currency_code = earliest.currency_code
            and (later.debit_account_id is null) <> (earliest.debit_account_id is null)
            and (later.credit_account_id is null) <> (earliest.credit_account_id is null)
            and coalesce(later.debit_account_id, later.credit_account_id)
            <> coalesce(earliest.debit_account_id, earliest.credit_account_id)
            -- Another payment must not pass for the far end of one that left the country.
            and not coalesce(later.has_foreign_country or earliest.has_foreign_country, false)
            and (
                (later.transaction_type = earliest.transaction_type and later.business_date = earliest.business_date)
                or not ({{ is_wire('later.transaction_type') }} or {{ is_wire('earliest.transaction_type') }})
            ),
            false
        ) as is_other_side
    from ordered as later
    inner join ordered as earliest on later.transaction_id = earliest.transaction_id and earliest.position = 1
    cross join {{ ref('int_settings') }} as settings
),

judged as (
    select
        *,
        coalesce(case
            when position = 1 then true
            -- A malformed row's later fields may sit under the wrong headers.
            when is_either_malformed then is_same_time and coalesce(is_same_kind, true)
            when is_other_side then days_apart <= state_window_days
            when not is_same_account then false
            -- A card payment grows by a tip, shrinks from a hold, and can take a month to settle.
            when are_both_cards or (is_valid and amount = 0)
                then days_apart <= card_window_days and not has_other_party
            when is_same_time and is_same_amount then are_both_timed or not has_other_party
            when has_other_party then false
            when is_same_time
                then
                    coalesce(is_same_kind, is_same_account)
                    and not coalesce(
                        is_other_slip or (is_amount_firm and amount_change * 100 > first_amount * recount_percent),
                        false
                    )
            when not is_same_kind then false
            when is_either_time_doubted then is_same_amount
            -- Some sources give each state its own time, and a domestic transfer can lose a fee on the way.
            else
                days_apart <= state_window_days and coalesce(is_next_stage or may_be_retried, true)
                and (
                    is_same_amount or (not may_be_reportable and amount_change * 100 <= first_amount * charges_percent)
                )
        end, false) as fits_first
    from compared
),

-- The first row may have left out an account, or not yet have settled.
settlements as (
    select
        transaction_id,
        is_other_side,
        min(case when status = 'SETTLED' then row_id end) as settled_row_id,
        min_by(debit_account_id, case when debit_account_id is not null and amount > 0 then row_id end)
            as debit_account_id,
        min_by(credit_account_id, case when credit_account_id is not null and amount > 0 then row_id end)
            as credit_account_id
    from judged
    where fits_first and is_valid and amount <> 0
    group by transaction_id, is_other_side
)

select
    judged.row_id,
    judged.transaction_id,
    judged.first_batch_id,
    judged.first_source_row,
    judged.fits_first and judged.is_other_side as is_other_side,
    judged.position = 1 or (judged.fits_first and not coalesce(
        not judged.is_malformed and judged.amount > 0 and (
            judged.debit_account_id <> settlements.debit_account_id
            or judged.credit_account_id <> settlements.credit_account_id
            -- One transaction does not settle twice, or begin after it has settled.
            or (
                not judged.is_time_doubted
                and case
                    when judged.has_time_of_day and settled.has_time_of_day
                        then judged.transaction_at <> settled.transaction_at and judged.local_time <> settled.local_time
                    else judged.business_date <> settled.business_date
                end
                and (
                    judged.status = 'SETTLED'
                    or (judged.is_in_flight and judged.transaction_at > settled.transaction_at)
                )
            )
        ),
        false
    )) as is_same_transaction,
    judged.business_date
from judged
left join settlements
    on judged.transaction_id = settlements.transaction_id and judged.is_other_side = settlements.is_other_side
left join shared as settled on settlements.settled_row_id = settled.row_id
