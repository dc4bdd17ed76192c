{#- No two rows share these columns, and none of `required` is null. `restated_by` is the model's key. -#}
{% test grain(model, columns, required=[], restated_by=none) %}
    select {{ columns | join(', ') }}
    from {{ model }}
    where {{ fincrime.audited(model.identifier, restated_by) if restated_by else 'true' }}
    group by {{ columns | join(', ') }}
    having
        count(*) > 1
        {% for column in required %} or count({{ column }}) = 0 {% endfor %}
{% endtest %}
