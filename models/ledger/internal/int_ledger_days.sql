{{ config(materialized='restated', meta={'restate_by': 'posting_date'}) }}

select
    bookkeeping_config,
    ledger_account,
    currency_code,
    posting_date,
    cast(sum(case when side = 'DEBIT' then amount else 0 end) as decimal(30, 8)) as debit_amount,
    cast(sum(case when side = 'CREDIT' then amount else 0 end) as decimal(30, 8)) as credit_amount
from {{ ref('fct_postings') }}
where {{ restating('posting_date') }}
group by bookkeeping_config, ledger_account, currency_code, posting_date
