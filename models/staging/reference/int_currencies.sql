with iso as (
    select * from {{ ref('iso_currencies') }}
),

agreed as (
    select * from {{ ref('stg_currencies') }}
    where is_latest
),

combined as (
    select
        coalesce(iso.currency_code, agreed.currency_code) as currency_code,
        iso.numeric_code,
        coalesce(iso.currency_name, agreed.currency_name, agreed.currency_code) as currency_name,
        coalesce(iso.minor_unit, agreed.minor_unit) as minor_unit,
        iso.currency_code is not null as is_iso,
        -- Agreeing on a withdrawn code brings it back into use.
        case when agreed.currency_code is null then iso.withdrawn_date end as withdrawn_date
    from iso
    full outer join agreed on iso.currency_code = agreed.currency_code
)

select
    *,
    case
        when minor_unit = 0 then cast(1 as decimal(9, 8))
        when minor_unit > 0 then cast(concat('0.', repeat('0', minor_unit - 1), '1') as decimal(9, 8))
    end as smallest_amount
from combined
