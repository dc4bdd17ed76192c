-- A column costs as much to write when it is empty, so one is added only once a file supplies it.
{{ config(
    materialized='restated',
    meta={
        'restate_by': 'batch_id',
        'partitioned': true,
        'uncompressed': ['transaction_id', 'debit_account_id', 'credit_account_id'],
    },
    on_schema_change='append_new_columns',
) }}

{% set thousands = '-?[1-9][0-9]{0,2}[.][0-9]{3}' %}

with live as (
    {{ live_rows('transactions') }}
),

-- A branch did not move to get its first version, so that zone also holds before it.
starts as (
    select
        versions.branch_id,
        versions.branch_zone as time_zone,
        versions.valid_from,
        case
            when row_number() over (partition by versions.branch_id order by versions.valid_from) = 1 then ''
            else cast({{ local_date('versions.valid_from', 'settings.time_zone') }} as string)
        end as from_date_text
    from {{ ref('int_branch_versions') }} as versions
    cross join {{ ref('int_settings') }} as settings
),

zones as (
    select
        *,
        coalesce(lead(from_date_text) over (partition by branch_id order by valid_from), '9999') as to_date_text
    from starts
),

-- 15.000 may be fifteen thousand, unless its file shows that three decimal places are its habit.
three_place_files as (
    select batch_id
    from {{ source('landing', 'transactions') }}
    where {{ restating_batch() }}
    group by batch_id
    having
        count(case when amount like '%.___' then 1 end) * 2 > count(amount)
        and bool_or(case when amount like '%.___' then not {{ matches('amount', thousands) }} end)
),

landed as (
    select
        live.*,
        three_place_files.batch_id is null and (
            case when live.amount like '%.___' then {{ matches('live.amount', thousands) }} end
            or case when live.cash_amount like '%.___' then {{ matches('live.cash_amount', thousands) }} end
        ) as has_doubtful_point,
        coalesce(zones.time_zone, settings.time_zone) as local_zone
    from live
    cross join {{ ref('int_settings') }} as settings
    left join three_place_files on live.batch_id = three_place_files.batch_id
    -- The time cannot be read until its zone is known, so the zone goes by the date as written.
    left join zones
        on
            live.branch_id = zones.branch_id
            and live.transaction_at >= zones.from_date_text
            and live.transaction_at < zones.to_date_text
    where {{ restating_batch('live.batch_id') }}
),

typed as (
    {{ typed_feed('transactions', 'landed', only=supplied_columns(['settled_at'])) }}
)

select
    *,
    coalesce({{ local_date('transaction_at', 'local_zone') }}, {{ unknown_date() }}) as business_date,
    {{ local_date('settled_at', 'local_zone') }} as settlement_date
from typed
