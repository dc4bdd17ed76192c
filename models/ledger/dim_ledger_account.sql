with stated as (
    select
        'DEFAULT' as bookkeeping_config,
        ledger_account,
        account_class,
        0 as row_id
    from {{ ref('default_ledger_accounts') }}
    union all
    select
        bookkeeping_config,
        ledger_account,
        account_class,
        row_id
    from {{ ref('stg_ledger_accounts') }}
    where is_latest
)

select
    bookkeeping_config,
    ledger_account,
    max_by(account_class, row_id) as account_class
from stated
group by bookkeeping_config, ledger_account
