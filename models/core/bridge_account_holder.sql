select
    account_id,
    party_id,
    holder_type,
    is_signatory,
    stated_from as valid_from,
    valid_to,
    is_holder
from {{ ref('int_holdings') }}
