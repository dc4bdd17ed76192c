{{ config(materialized='view') }}

{% for side, sign in {'debit': '-', 'credit': ''}.items() %}
    select
        row_id,
        transaction_id,
        transaction_at,
        business_date,
        transaction_type,
        {{ side }}_account_id as account_id,
        currency_code,
        {{ sign }}amount as signed_amount
    from {{ ref('int_moved_funds') }}
    where {{ side }}_account_id is not null
    {{ 'union all' if not loop.last }}
{% endfor %}
