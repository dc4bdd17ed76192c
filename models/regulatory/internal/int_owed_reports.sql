{{ config(materialized='view') }}

select reports.*
from {{ ref('int_reports') }} as reports
left join {{ ref('int_twin_reviews') }} as twins
    on reports.transaction_id = twins.transaction_id and reports.is_cash = twins.is_cash
where not reports.is_exempt and not coalesce(twins.is_struck_out, false)
