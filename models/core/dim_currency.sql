select
    currency_code,
    numeric_code,
    currency_name,
    minor_unit,
    is_iso,
    withdrawn_date
from {{ ref('int_currencies') }}
