with chains as (
    select * from {{ ref('int_chains') }}
    where direction = 'BEFORE'
),

flows as (
    select * from {{ ref('int_flows') }}
    where transaction_id in (
        select chains.transaction_id from chains
        union all
        select chains.far_id from chains
    )
),

parameters as (
    select * from {{ ref('parameters') }}
    where rule_code = 'LAYERING_CHAIN' and enabled = 1
),

loops as (
    select transaction_id from {{ ref('rule_cycle') }}
),

-- The alert is about the first account to pass the money on.
fired as (
    select
        last_hops.business_date,
        first_hops.debit_account_id as account_id,
        first_hops.reporting_amount as first_amount,
        last_hops.reporting_amount as last_amount,
        {{ day_number('last_hops.business_date') }} - {{ day_number('first_hops.business_date') }} + 1 as day_count,
        settings.reporting_currency_code,
        chains.weight,
        chains.link_count,
        chains.transaction_ids
    from chains
    inner join flows as last_hops on chains.transaction_id = last_hops.transaction_id
    inner join flows as first_hops on chains.far_id = first_hops.transaction_id
    inner join parameters
        on
            last_hops.transaction_type = parameters.transaction_type and last_hops.channel = parameters.channel
            and {{ in_force('parameters', 'last_hops.business_date') }}
    cross join {{ ref('int_settings') }} as settings
    where
        chains.link_count + 1 >= parameters.min_count and chains.weight >= parameters.min_weight
        and chains.transaction_id not in (select loops.transaction_id from loops)
)

select
    'LAYERING_CHAIN' as rule_code,
    business_date,
    cast(null as string) as party_id,
    account_id,
    {{ each_piece('transaction_ids', '\\x1f') }} as transaction_id,
    cast(least(35 + floor(3 * weight), 95) as int) as score,
    concat(
        'Account ', account_id, ' passed on ', {{ total_words('first_amount') }}, ' that it had just received. After ',
        cast(link_count as string), ' such steps between strangers, within ', {{ days_words('day_count') }}, ', ',
        {{ total_words('last_amount') }}, ' was still moving.'
    ) as reason
from fired
