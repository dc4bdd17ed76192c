with settings as (
    select
        *,
        (
            select min(duties.threshold) from {{ ref('int_duties') }} as duties
            where duties.covers = 'CASH'
        ) as threshold
    from {{ ref('int_settings') }}
),

live as (
    select
        states.*,
        statuses.is_in_flight,
        coalesce(states.cash_amount, case when types.family = 'CASH' then states.amount end) as cash_part,
        states.currency_code <> settings.reporting_currency_code as is_foreign_currency,
        settings.threshold,
        types.family = 'TRANSFER' and (
            {{ is_wire('states.transaction_type') }} or states.channel = 'SWIFT'
            or states.payer_country <> settings.jurisdiction or states.payee_country <> settings.jurisdiction
        ) as is_wire,
        coalesce(
            states.stated_cash_direction = 'RECEIVED', types.cash_direction = 'RECEIVED',
            states.debit_account_id is null
        ) as is_incoming
    from {{ ref('int_current_transactions') }} as states
    cross join settings
    inner join {{ ref('transaction_statuses') }} as statuses on states.status = statuses.status
    inner join {{ ref('transaction_types') }} as types on states.transaction_type = types.transaction_type
    where
        not statuses.is_abandoned
        and states.transaction_id not in (select reversals.transaction_id from {{ ref('int_reversals') }} as reversals)
),

-- Small cash is often alike, and owes no report.
kinds as (
    select
        live.*,
        kinds.kind,
        case when kinds.kind = 'CASH' then live.cash_part else live.amount end as compared_amount,
        case
            when live.is_incoming then coalesce(live.credit_account_id, live.debit_account_id)
            else coalesce(live.debit_account_id, live.credit_account_id)
        end as account_id
    from live
    cross join (values ('CASH'), ('WIRE')) as kinds (kind)
    where
        (live.is_wire or live.cash_part > 0) and case kinds.kind
            when 'WIRE' then live.is_wire
            else live.cash_part >= live.threshold or (live.cash_part > 0 and live.is_foreign_currency)
        end
),

-- A new core system gives an account a new id, and keeps its number.
payments as (
    select
        kinds.*,
        coalesce(
            {{ number_key(unless_stand_in('accounts.account_number')) }} || '@' || coalesce(accounts.bsb, ''),
            kinds.account_id,
            -- With no account, only the place and the person tell one walk-in from another.
            concat_ws(chr(31), kinds.branch_id, kinds.payer_id, kinds.payee_id, kinds.payer_name, kinds.payee_name)
        ) as owner,
        case
            when kinds.kind = 'CASH' then ''
            when kinds.is_incoming then {{ match_key('coalesce(kinds.payer_name, kinds.payer_account)') }}
            else {{ match_key('coalesce(kinds.payee_name, kinds.payee_account)') }}
        end as other_side
    from kinds
    left join {{ ref('int_account_versions') }} as accounts
        on kinds.account_id = accounts.account_id and accounts.valid_to = {{ end_of_time() }}
),

-- Each is compared with the one before, so that a long run of equal deposits stays cheap.
sequenced as (
    select
        *,
        lag(row_id) over look_alikes as earlier_row_id
    from payments
    window look_alikes as (
        partition by kind, owner, other_side, is_incoming, compared_amount, currency_code
        order by transaction_at, row_id
    )
),

states as (
    select
        transaction_id,
        row_id,
        batch_id
    from payments
    union all
    select
        transaction_id,
        row_id,
        batch_id
    from {{ ref('int_repeated_transactions') }}
    where transaction_id in (select payments.transaction_id from payments)
),

-- Two lines of one file are two payments, even where a later file repeats only one of them.
appearances as (
    select
        transaction_id,
        batch_id
    from states
    union distinct
    select
        transaction_id,
        {{ batch_of('row_id') }} as batch_id
    from states
),

neighbours as (
    select
        later.kind,
        later.row_id as later_row_id,
        later.transaction_id as later_id,
        later.business_date as later_date,
        earlier.row_id as earlier_row_id,
        earlier.transaction_id as earlier_id,
        earlier.business_date as earlier_date,
        later.is_in_flight <> earlier.is_in_flight
        and later.business_date <= earlier.business_date + settings.duplicate_window_days as may_be_its_booking,
        -- A run of wires is sent at one instant, and nobody hands over two bundles of cash at one.
        later.kind = 'CASH' and later.has_time_of_day and later.transaction_at = earlier.transaction_at
            as is_same_instant,
        case
            when later.has_time_of_day and earlier.has_time_of_day
                then
                    later.transaction_at
                    <= earlier.transaction_at + interval 1 minute * settings.duplicate_window_minutes
            else later.business_date = earlier.business_date
        end as is_about_the_same_time
    from sequenced as later
    inner join payments as earlier on later.earlier_row_id = earlier.row_id and later.kind = earlier.kind
    inner join {{ ref('int_dated_settings') }} as settings on {{ in_force('settings', 'later.business_date') }}
    where later.kind = 'CASH' or coalesce({{ uetr_key('later.uetr') }} = {{ uetr_key('earlier.uetr') }}, true)
),

side_by_side as (
    select distinct
        neighbours.kind,
        neighbours.later_row_id
    from neighbours
    inner join appearances as later on neighbours.later_id = later.transaction_id
    inner join appearances as earlier
        on neighbours.earlier_id = earlier.transaction_id and later.batch_id = earlier.batch_id
),

pairs as (
    select neighbours.*
    from neighbours
    left join side_by_side
        on neighbours.kind = side_by_side.kind and neighbours.later_row_id = side_by_side.later_row_id
    where
        neighbours.may_be_its_booking or neighbours.is_same_instant
        or (neighbours.is_about_the_same_time and side_by_side.later_row_id is null)
)

select
    kind,
    later_row_id as row_id,
    later_id as transaction_id,
    earlier_id as twin_id,
    later_date as business_date
from pairs
union all
select
    kind,
    earlier_row_id as row_id,
    earlier_id as transaction_id,
    later_id as twin_id,
    earlier_date as business_date
from pairs
