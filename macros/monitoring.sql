{#-
    The rows of `relation` that a rule covers, each with the rule's parameters for its type, channel
    and date. It reads the dates being restated and the model's `lookback_days` before them.
-#}
{% macro monitored(rule_code, relation, defaults={}) %}
    {%- if model.package_name != 'fincrime' and model.resource_type == 'model' -%}
        {{ return(fincrime.monitored_by_own_rule(rule_code, relation, defaults)) }}
    {%- endif %}
    select
        monitored.*,
        parameters.rule_code,
        parameters.window_days,
        parameters.min_count,
        parameters.max_count,
        parameters.min_amount,
        parameters.min_total,
        parameters.min_percent,
        parameters.history_multiple,
        parameters.dormant_days
    from {{ relation }} as monitored
    inner join {{ fincrime.ref('parameters') }} as parameters
        on
            monitored.transaction_type = parameters.transaction_type
            and monitored.channel = parameters.channel
            and {{ fincrime.in_force('parameters', 'monitored.business_date') }}
    where
        parameters.rule_code = '{{ rule_code }}' and coalesce(parameters.enabled, 1) = 1
        and {{ fincrime.restating_or_before('monitored.business_date') }}
{% endmacro %}


{#-
    One row for each subject and restated day in `events`. Where segments give a day different
    parameters, the most sensitive apply.
-#}
{% macro days_to_judge(events, subject) %}
    select
        {{ subject }},
        business_date,
        max(window_days) as window_days,
        min(min_count) as min_count,
        max(max_count) as max_count,
        min(min_total) as min_total,
        min(min_percent) as min_percent,
        min(history_multiple) as history_multiple
    from {{ events }}
    where {{ fincrime.restating() }}
    group by {{ subject }}, business_date
{% endmacro %}


{#- A window frame over a subject's last `days` business dates, this one included. -#}
{% macro last_days(days, subject) -%}
    (partition by {{ subject }} order by {{ fincrime.day_number('business_date') }} range between {{ days - 1 }} preceding and current row)
{%- endmacro %}


{% macro total_words(total) -%}
    coalesce(reporting_currency_code || ' ' || cast(cast({{ total }} as decimal(30, 2)) as string), 'an unconverted amount')
{%- endmacro %}


{% macro days_words(days) -%}
    case when {{ days }} = 1 then 'one day' else concat(cast({{ days }} as string), ' days') end
{%- endmacro %}


{% macro alert_id(rule_code, subject, first_date) -%}
    concat('AL-', upper(substr(md5(concat_ws(
        '|', {{ rule_code }}, {{ subject }}, cast({{ first_date }} as string)
    )), 1, 16)))
{%- endmacro %}
