{{ config(materialized='view') }}

{% set typed = ref('int_typed_transactions') %}
{% set stored = adapter.get_columns_in_relation(typed) | map(attribute='name') | list %}
{% set types = {'time': 'timestamp', 'amount': 'decimal(23, 8)', 'rate': 'decimal(30, 18)'} %}

select
    {% for name, type in feed_definition('transactions').columns.items() if name not in stored %}
        cast(null as {{ types.get(type, 'string') }}) as {{ name }},
    {% endfor %}
    typed.*
from {{ typed }} as typed
