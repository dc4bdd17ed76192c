{{ config(materialized='view') }}

{% set typed = ref('int_typed_transactions') %}
{% set stored = adapter.get_columns_in_relation(typed) | map(attribute='name') | list %}
{% set types = {
    'time': 'timestamp', 'amount': 'decimal(23, 8)', 'number': 'decimal(23, 8)', 'rate': 'decimal(30, 18)',
    'boolean': 'boolean',
} %}
{% set absent = feed_definition('transactions').columns | reject('in', stored) | list %}
{% set with_bic = ['payer', 'payee'] if stored | select('in', ['payer_bic', 'payee_bic']) | list else [] %}
{% set replaced = ['payer_bic', 'payee_bic', 'payer_country', 'payee_country'] if with_bic else [] %}

with whole as (
    select
        {% for name in absent %}
            cast(null as {{ types.get(feed_definition('transactions').columns[name], 'string') }}) as {{ name }},
        {% endfor %}
        typed.*
    from {{ typed }} as typed
)

-- A BIC gives its institution's country where none is stated.
select
{% for side in with_bic %}
        {{ bic(side ~ '_bic') }} as {{ side }}_bic,
        coalesce({{ side }}_country, substr({{ bic(side ~ '_bic') }}, 5, 2)) as {{ side }}_country,
    {% endfor %}
    coalesce(
        {% for side in with_bic %}
            case when {{ bic(side ~ '_bic') }} is null then {{ unless_filler(side ~ '_bic') }} end,
        {% endfor %}
        cast(null as string)
    ) as unread_bic,
    {{ (absent + stored) | reject('in', replaced) | join(', ') }}
from whole
