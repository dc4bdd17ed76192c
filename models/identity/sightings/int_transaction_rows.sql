{{ config(materialized='view') }}

-- depends_on: {{ ref('int_payment_links') }}

{% set supplied = ref('stg_transactions') %}
{% set stored = adapter.get_columns_in_relation(ref('int_typed_transactions')) | map(attribute='name') | list %}
{% set linked = [
    'transaction_id', 'transaction_type', 'debit_account_id', 'credit_account_id', 'payer_name', 'payee_name',
    'payer_address', 'payee_address', 'payer_account', 'payee_account', 'payer_bic', 'payee_bic', 'payer_country',
    'payee_country', 'uetr', 'reference', 'instructed_at', 'reverses_transaction_id',
] %}

{% if 'message_kind' in stored %}
    select
        {% for column in adapter.get_columns_in_relation(supplied) if column.name not in linked %}
            supplied.{{ column.name }},
        {% endfor %}
        {% for name in linked %}
            coalesce(links.{{ name }}, supplied.{{ name }}) as {{ name }},
        {% endfor %}
        coalesce(links.is_sighting, false) as is_sighting
    from {{ supplied }} as supplied
    left join {{ ref('int_payment_links') }} as links on supplied.row_id = links.row_id
{% else %}
    -- A bank with no messages is spared the join.
    select
        *,
        false as is_sighting
    from {{ supplied }}
{% endif %}
