with both_sides as (
    select
        batch_id,
        source_row,
        'finding' as side
    from {{ ref('findings') }}
    where severity = 'REJECT'
    union all
    select
        batch_id,
        source_row,
        'quarantine' as side
    from {{ ref('quarantine') }}
)

select
    batch_id,
    source_row
from both_sides
group by batch_id, source_row
having count(distinct side) = 1
