select word from {{ ref('plain_words') }}
union distinct
select code as word from {{ ref('codes') }}
union distinct
select country_code as word from {{ ref('iso_countries') }}
union distinct
select holder_type as word from {{ ref('non_holder_types') }}
union distinct
select transaction_type as word from {{ ref('transaction_types') }}
union distinct
select purpose as word from {{ ref('default_sign_policy') }}
union distinct
select bookkeeping_config as word from {{ ref('stg_posting_rules') }}
union distinct
select ledger_event as word from {{ ref('stg_posting_rules') }}
