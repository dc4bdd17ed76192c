{#- Like dbt's `relationships`. `with_our_ref` says why that one will not do. -#}
{% test belongs_to(model, column_name, to, field) %}
    {% do fincrime.with_our_ref() %}
    select child.{{ column_name }}
    from {{ model }} as child
    left join {{ to }} as parent on child.{{ column_name }} = parent.{{ field }}
    where child.{{ column_name }} is not null and parent.{{ field }} is null
{% endtest %}
