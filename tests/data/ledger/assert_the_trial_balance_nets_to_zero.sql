select
    bookkeeping_config,
    currency_code,
    posting_date
from {{ ref('trial_balance') }}
group by bookkeeping_config, currency_code, posting_date
having sum(debit_amount) <> sum(credit_amount) or sum(closing_balance) <> 0
