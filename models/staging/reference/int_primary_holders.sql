with holdings as (
    select * from {{ ref('int_holdings') }}
    where is_holder
),

changes as (
    select
        account_id,
        valid_from
    from holdings
    union distinct
    select
        account_id,
        valid_to as valid_from
    from holdings
),

periods as (
    select
        account_id,
        valid_from,
        {{ next_start('account_id') }} as valid_to
    from changes
),

ranked as (
    select
        periods.*,
        holdings.party_id,
        row_number() over (
            partition by periods.account_id, periods.valid_from
            order by
                case
                    when holdings.holder_type in ('PRIMARY', 'OWNER') then 1
                    when holdings.holder_type is null then 2
                    else 3
                end,
                holdings.valid_from,
                holdings.party_id
        ) as precedence
    from periods
    inner join holdings on periods.account_id = holdings.account_id and {{ in_force('holdings', 'periods.valid_from') }}
)

select
    account_id,
    party_id,
    valid_from,
    valid_to
from ranked
where precedence = 1
