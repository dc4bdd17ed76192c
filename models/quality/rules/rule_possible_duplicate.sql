{{ config(materialized='working') }}

with reported as (
    select * from {{ ref('int_twin_reviews') }}
),

-- Being seen twice matters only to a report.
duplicates as (
    select
        found.row_id,
        found.business_date,
        found.kind,
        found.rule_code,
        {{ joined('found.twin_id') }} as twin_ids
    from {{ ref('int_possible_duplicates') }} as found
    left join reported on found.transaction_id = reported.transaction_id and (found.kind = 'CASH') = reported.is_cash
    where found.rule_code <> 'seen_twice' or reported.transaction_id is not null
    group by found.row_id, found.business_date, found.kind, found.rule_code
)

select
    duplicates.row_id,
    duplicates.business_date,
    duplicates.rule_code,
    case duplicates.rule_code
        when 'possible_duplicate'
            then concat(
                'it repeats ', duplicates.twin_ids,
                ', with the same amount, merchant, method and authorisation, within ',
                cast(settings.duplicate_window_minutes as string), ' minutes'
            )
        when 'seen_twice'
            then concat(
                'it may be the same ', lower(duplicates.kind), ' as ', duplicates.twin_ids,
                '; both stay reportable until a review with not_reportable strikes one out'
            )
        else concat(
            case
                when duplicates.rule_code = 'uetr_shared' then 'its UETR is the same, but not its facts, as that of '
                else 'no UETR shows whether it is the same payment as '
            end,
            duplicates.twin_ids, '; both count, and a review with not_reportable strikes one out of the reports'
        )
    end as detail,
    cast(null as string) as policy_version
from duplicates
inner join {{ ref('int_dated_settings') }} as settings on {{ in_force('settings', 'duplicates.business_date') }}
