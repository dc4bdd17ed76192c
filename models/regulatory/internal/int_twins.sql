with deposits as (
    select
        reports.*,
        statuses.is_in_flight,
        -- With no account, only the place and the person tell one walk-in from another.
        coalesce(reports.account_id, concat_ws(
            chr(31), reports.branch_id, reports.payer_id, reports.payee_id, reports.payer_name, reports.payee_name
        )) as owner
    from {{ ref('int_reportable_transactions') }} as reports
    inner join {{ ref('transaction_statuses') }} as statuses on reports.status = statuses.status
    where reports.is_cash and not reports.is_reversal
),

-- Each is compared with the one before, so that a long run of equal deposits stays cheap.
sequenced as (
    select
        *,
        lag(row_id) over look_alikes as earlier_row_id
    from deposits
    window look_alikes as (
        partition by owner, cash_direction, cash_amount, currency_code order by transaction_at, row_id
    )
),

-- Two lines of one file are two deposits, even where a later file repeats only one of them.
appearances as (
    select
        transaction_id,
        batch_id
    from deposits
    union distinct
    select
        transaction_id,
        batch_id
    from {{ ref('int_repeated_transactions') }}
    where transaction_id in (select deposits.transaction_id from deposits)
),

neighbours as (
    select
        later.row_id as later_row_id,
        later.transaction_id as later_id,
        later.business_date as later_date,
        earlier.row_id as earlier_row_id,
        earlier.transaction_id as earlier_id,
        earlier.business_date as earlier_date,
        later.is_in_flight <> earlier.is_in_flight and later.business_date <= earlier.business_date + 4
            as may_be_its_booking,
        later.has_time_of_day and later.transaction_at = earlier.transaction_at as is_same_instant,
        case
            when later.has_time_of_day and earlier.has_time_of_day
                then
                    later.transaction_at
                    <= earlier.transaction_at + interval 1 minute * settings.duplicate_window_minutes
            else later.business_date = earlier.business_date
        end as is_about_the_same_time
    from sequenced as later
    inner join deposits as earlier on later.earlier_row_id = earlier.row_id
    inner join {{ ref('int_dated_settings') }} as settings on {{ in_force('settings', 'later.business_date') }}
),

side_by_side as (
    select distinct neighbours.later_row_id
    from neighbours
    inner join appearances as later on neighbours.later_id = later.transaction_id
    inner join appearances as earlier
        on neighbours.earlier_id = earlier.transaction_id and later.batch_id = earlier.batch_id
),

pairs as (
    select neighbours.*
    from neighbours
    left join side_by_side on neighbours.later_row_id = side_by_side.later_row_id
    where
        neighbours.may_be_its_booking or neighbours.is_same_instant
        or (neighbours.is_about_the_same_time and side_by_side.later_row_id is null)
)

select
    later_row_id as row_id,
    later_id as transaction_id,
    earlier_id as twin_id,
    later_date as business_date
from pairs
union all
select
    earlier_row_id as row_id,
    earlier_id as transaction_id,
    later_id as twin_id,
    earlier_date as business_date
from pairs
