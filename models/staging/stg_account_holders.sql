{{ config(materialized='restated', meta={'restate_by': 'batch_id', 'append_only': true}) }}

{{ appended_feed('account_holders', 'account_id') }}
