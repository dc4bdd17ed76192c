{{ config(materialized='restated', meta={'restate_by': 'business_date'}) }}

with claims as (
    select * from {{ ref('int_claims') }}
    where {{ restating() }} and coalesce(payer_address, payee_address) is not null
),

addresses as (
    select distinct
        claims.business_date,
        case when sides.is_payer then claims.payer_address else claims.payee_address end as address
    from claims
    cross join (values (true), (false)) as sides (is_payer)
),

-- A postcode may follow the country.
worded as (
    select
        *,
        {{ replace_all('address', '[\\p{L}]*[0-9][\\p{L}0-9]*', '') }} as without_numbers
    from addresses
),

last_lines as (
    select
        *,
        trim({{ replace_all(
            replace_all(replace_all('without_numbers', '[^\\p{L}]+$', ''), '(?s)^.*[,;\\n]', ''), '[^\\p{L}.]+', ' '
        ) }}) as last_line
    from worded
),

-- A bare code counts only on a line of its own, or "Smith St" would be in São Tomé.
endings as (
    select
        last_lines.*,
        {{ match_key("case lengths.words
            when 0 then last_lines.last_line
            when 1 then regexp_extract(last_lines.last_line, '(^| )([^ ]{4,}|UK|GB|USA|UAE|NZ)$', 0)
            when 2 then regexp_extract(last_lines.last_line, '[^ ]+ [^ ]+$', 0)
            else regexp_extract(last_lines.last_line, '[^ ]+ [^ ]+ [^ ]+$', 0)
        end") }} as match_key
    from last_lines
    cross join (values (0), (1), (2), (3)) as lengths (words)
),

-- The longest ending wins, and a state beats a country: New South Wales is not Wales, nor SA Saudi Arabia.
placed as (
    select
        endings.business_date,
        endings.address,
        max_by(
            case when places.dimension = 'state' then 'AU' else places.code end,
            length(endings.match_key) * 2 + case when places.dimension = 'state' then 1 else 0 end
        ) as country
    from endings
    inner join {{ ref('int_codes') }} as places on endings.match_key = places.match_key
    where places.dimension in ('country', 'state')
    group by endings.business_date, endings.address
)

select
    placed.address,
    placed.business_date
from placed
inner join {{ ref('int_settings') }} as settings on placed.country <> settings.jurisdiction
