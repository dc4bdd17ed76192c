{#- An overlap would match a transaction twice. -#}
{% test periods_do_not_overlap(model, subject) %}
    {% do fincrime.with_our_ref() %}
    select *
    from (
        select {{ subject }}, valid_from, valid_to, lead(valid_from) over (partition by {{ subject }} order by valid_from) as next_from
        from {{ model }}
    ) as periods
    where valid_to > next_from or valid_to <= valid_from or valid_to is null
{% endtest %}
