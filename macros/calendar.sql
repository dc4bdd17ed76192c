{#- Joins, as `alias`, the day that is `days` business days after `start` in `region`. -#}
{% macro join_business_days_after(region, start, days, alias) %}
    left join {{ fincrime.ref('int_business_days') }} as {{ alias }}_start
        on {{ region }} = {{ alias }}_start.region and {{ start }} = {{ alias }}_start.calendar_date
    left join (select * from {{ fincrime.ref('int_business_days') }} where is_business_day) as {{ alias }}
        on
            {{ region }} = {{ alias }}.region
            and {{ alias }}_start.business_days_so_far + {{ days }} = {{ alias }}.business_days_so_far
{% endmacro %}
