select
    batch_id,
    source_row,
    record_id,
    'rate_jump' as rule_code,
    concat(
        base_currency_code,
        '/',
        quote_currency_code,
        ' at ',
        {{ number_words('rate') }},
        ' is an implausible move: on ',
        cast(date_before as string), ', ', fallen_currency_code, ' was worth ',
        cast(cast(times_more_before as decimal(12, 2)) as string), ' times as much in ', risen_currency_code,
        '; load the right rate, or review this row to confirm it'
    ) as detail
from {{ ref('int_rate_jumps') }}
