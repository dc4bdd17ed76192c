{#- No two rows share these columns, and none of `required` is null. `restated_by` is the model's key.
    For a view too large to read whole, `last_of` names its date, and only the fact's last day is read. -#}
{% test grain(model, columns, required=[], restated_by=none, last_of=none) %}
    {% do fincrime.with_our_ref() %}
    select {{ columns | join(', ') }}
    from {{ model }}
    where {{ fincrime.audited(model.identifier, restated_by) if restated_by else 'true' }}
    {% if last_of %}
        and {{ last_of }} = (select max(facts.business_date) from {{ ref('fct_transactions') }} as facts)
    {% endif %}
    group by {{ columns | join(', ') }}
    having
        count(*) > 1
        {% for column in required %} or count({{ column }}) = 0 {% endfor %}
{% endtest %}
