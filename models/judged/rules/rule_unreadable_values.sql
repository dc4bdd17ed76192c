with entries as (
    select row_id, business_date, {{ each_piece('problems', '\\x1e') }} as entry
    from {{ ref('int_transaction_rows') }}
    where problems is not null
)

select
    row_id,
    business_date,
    split_part(entry, ':', 1) as rule_code,
    substr(entry, instr(entry, ':') + 2) as detail,
    cast(null as string) as policy_version
from entries
