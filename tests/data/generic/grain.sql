{#- No two rows share these columns, and none of `required` is null. -#}
{% test grain(model, columns, required=[]) %}
    select {{ columns | join(', ') }}
    from {{ model }}
    group by {{ columns | join(', ') }}
    having
        count(*) > 1
        {% for column in required %} or count({{ column }}) = 0 {% endfor %}
{% endtest %}
