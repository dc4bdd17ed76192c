{{ config(materialized='restated', meta={'restate_by': 'business_date'}) }}

-- A quarantined row counts too, because the question is whether data arrived.
select
    source_system,
    channel,
    transaction_type,
    count(*) as row_count,
    business_date
from {{ ref('int_transaction_rows') }}
where {{ restating() }} and business_date between date '1970-01-01' and date '2069-12-31'
group by business_date, source_system, channel, transaction_type
