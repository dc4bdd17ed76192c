{{ config(materialized='restated', meta={'restate_by': 'batch_id', 'append_only': true}) }}

{{ staged_versions('accounts', 'account_id') }}
