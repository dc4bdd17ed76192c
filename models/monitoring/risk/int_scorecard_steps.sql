with loaded as (
    select
        *,
        coalesce(effective_from, {{ unknown_date() }}) as valid_from
    from {{ ref('stg_scorecard') }}
    where outcome <> 'QUARANTINED'
),

versions as (
    select
        valid_from,
        max(batch_id) as batch_id,
        coalesce(lead(valid_from) over (order by valid_from), date '9999-12-31') as valid_to
    from loaded
    group by valid_from
),

steps as (
    select distinct
        versions.valid_from,
        versions.valid_to,
        loaded.feature,
        coalesce(loaded.from_value, -1) as from_value,
        cast(loaded.points as decimal(9, 2)) as points
    from loaded
    inner join versions on loaded.valid_from = versions.valid_from and loaded.batch_id = versions.batch_id
)

select * from steps
