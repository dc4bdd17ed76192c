{{ config(materialized='restated', meta={'restate_by': 'batch_id', 'append_only': true}) }}

{{ appended_feed(
    'account_holders', 'account_id', also=['unstated', 'loaded_at', 'valid_from_is_date', 'valid_to_is_date']
) }}
