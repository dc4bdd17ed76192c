with dated as (
    select
        *,
        coalesce(effective_from, {{ start_of_time() }}) as valid_from,
        {{ local_date('effective_from', 'local_zone') }} as effective_date
    from {{ ref('stg_amount_limits') }}
    where is_latest
)

select
    dated.limit_type,
    dated.currency_code,
    dated.amount,
    dated.risk_rating,
    dated.product,
    dated.party_id,
    case when dated.product is null then 0 else 1 end
    + case when dated.risk_rating is null then 0 else 2 end
    + case when dated.party_id is null then 0 else 4 end as specificity,
    dated.valid_from,
    {{ next_start('limit_type, currency_code, risk_rating, product, party_id', order='row_id') }} as valid_to,
    {{ policy_version("'amount_limits'", 'dated') }} as policy_version
from dated
