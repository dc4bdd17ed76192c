{{ config(materialized='restated', meta={'restate_by': 'batch_id', 'append_only': true}) }}

{{ appended_feed('balances', 'balance_date') }}
