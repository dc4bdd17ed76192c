{#- `not_null` for several columns in one pass over a large table. -#}
{% test complete(model, columns) %}
    {% do fincrime.with_our_ref() %}
    select {{ columns | join(', ') }}
    from {{ model }}
    where {{ columns | join(' is null or ') }} is null
{% endtest %}
