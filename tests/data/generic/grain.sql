{#- No two rows share these columns, and none of `required` is null. `restated_by` is a date among them. -#}
{% test grain(model, columns, required=[], restated_by=none) %}
    select {{ columns | join(', ') }}
    from {{ model }}
    {% if restated_by %}
        where {{ restated_by }} is null or {{ fincrime.audited(model.identifier, restated_by) }}
    {% endif %}
    group by {{ columns | join(', ') }}
    having
        count(*) > 1
        {% for column in required %} or count({{ column }}) = 0 {% endfor %}
{% endtest %}
