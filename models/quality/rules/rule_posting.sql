{{ config(materialized='restated', meta={'restate_by': 'business_date'}) }}

-- A test compares the two, and a tool that runs one model at a time runs it after this one.
-- depends_on: {{ ref('fct_postings') }}

select
    row_id,
    business_date,
    case when definition_id is null then 'posting_undefined' else 'posting_unbalanced' end as rule_code,
    case
        when definition_id is null
            then concat(
                'nothing was posted: ', bookkeeping_config, ' has no definition of ', ledger_event, ' at its time'
            )
        else concat(
            'nothing was posted: the debits and credits of ', ledger_event, ' differ by ',
            {{ money_words('abs(imbalance)', 'currency_code') }}
        )
    end as detail,
    policy_version
from {{ ref('int_defined_transactions') }}
where {{ restating() }} and (definition_id is null or imbalance <> 0)
