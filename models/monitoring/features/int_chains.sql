-- The best chain of up to five links that leads to each flow, and the best that leads on from it.
with links as (
    select * from {{ ref('int_chain_links') }}
),

steps as (
    select
        'BEFORE' as direction,
        payment_id as transaction_id,
        receipt_id as next_id,
        weight
    from links
    union all
    select
        'AFTER' as direction,
        receipt_id as transaction_id,
        payment_id as next_id,
        weight
    from links
),

chains_0 as (
    select
        direction,
        transaction_id,
        weight,
        0 as link_count,
        transaction_id as far_id,
        transaction_id as transaction_ids
    from steps
    where false
),

{% for length in range(1, 6) %}
    chains_{{ length }} as (
        select * from (
            select
                steps.direction,
                steps.transaction_id,
                cast(steps.weight + coalesce(rest.weight, 0) as decimal(9, 2)) as weight,
                coalesce(rest.link_count, 0) + 1 as link_count,
                coalesce(rest.far_id, steps.transaction_id) as far_id,
                concat(steps.transaction_id, chr(31), coalesce(rest.transaction_ids, steps.next_id)) as transaction_ids,
                row_number() over (
                    partition by steps.direction, steps.transaction_id
                    order by steps.weight + coalesce(rest.weight, 0) desc, steps.next_id asc
                ) as precedence
            from steps
            left join chains_{{ length - 1 }} as rest
                on
                    steps.direction = rest.direction and steps.next_id = rest.transaction_id and rest.weight > 0
                    -- With no times of day, one day's loop could be walked twice.
                    and not contains(rest.transaction_ids || chr(31), chr(31) || steps.transaction_id || chr(31))
        ) as ranked
        where precedence = 1
    ),
{% endfor %}

longest as (
    select * from chains_5
)

select
    direction,
    transaction_id,
    weight,
    link_count,
    far_id,
    transaction_ids
from longest
