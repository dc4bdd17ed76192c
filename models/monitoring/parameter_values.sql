with stated as (
    select
        rule_code,
        parameter,
        transaction_type,
        channel,
        value,
        {{ unknown_date() }} as valid_from,
        0 as row_id
    from {{ ref('default_monitoring_parameters') }}
    union all
    select
        rule_code,
        parameter,
        transaction_type,
        channel,
        value,
        coalesce(effective_from, {{ unknown_date() }}) as valid_from,
        row_id
    from {{ ref('stg_monitoring_parameters') }}
    where is_latest
),

periods as (
    select
        rule_code,
        valid_from,
        coalesce(lead(valid_from) over (partition by rule_code order by valid_from), date '9999-12-31') as valid_to
    from stated
    group by rule_code, valid_from
),

fitting as (
    select
        periods.*,
        types.transaction_type,
        channels.channel,
        stated.parameter,
        stated.value,
        row_number() over (
            partition by
                periods.rule_code, periods.valid_from, types.transaction_type, channels.channel, stated.parameter
            order by stated.transaction_type is null, stated.channel is null, stated.valid_from desc, stated.row_id desc
        ) as precedence
    from periods
    cross join {{ ref('transaction_types') }} as types
    cross join {{ ref('channels') }} as channels
    inner join stated on periods.rule_code = stated.rule_code and periods.valid_from >= stated.valid_from
    where
        coalesce(stated.transaction_type, types.transaction_type) = types.transaction_type
        and coalesce(stated.channel, channels.channel) = channels.channel
)

select
    rule_code,
    lower(parameter) as parameter,
    transaction_type,
    channel,
    valid_from,
    valid_to,
    value
from fitting
where precedence = 1
