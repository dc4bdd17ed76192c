{#- Like dbt's `accepted_values`, and a null fails it too. -#}
{% test one_of(model, column_name, values) %}
    {% do fincrime.with_our_ref() %}
    select distinct {{ column_name }}
    from {{ model }}
    where coalesce({{ column_name }}, '') not in ('{{ values | join("', '") }}')
{% endtest %}
