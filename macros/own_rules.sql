{#-
    `monitored` for a user's rule. It also has a column for each parameter that is loaded or in `defaults`.
    A rule with defaults, or with no parameters at all, covers every row that it is not disabled for.
-#}
{% macro monitored_by_own_rule(rule_code, relation, defaults) %}
    {%- set standard = [
        'window_days', 'min_count', 'max_count', 'min_amount', 'min_total', 'min_percent', 'history_multiple',
        'dormant_days',
    ] -%}
    {%- set code, values = fincrime.text_literal(rule_code), fincrime.ref('parameter_values') -%}
    {%- set loaded = run_query('select distinct parameter from ' ~ values ~ ' where rule_code = ' ~ code)
        .columns[0].values() | list if execute and flags.WHICH in ('build', 'run', 'retry') else none -%}
    {%- if loaded == [] and not defaults -%}
        {%- do log(
            'Warning: the rule ' ~ rule_code ~ ' has no parameters, so each is null and it may never fire. '
            ~ 'Load monitoring_parameters for it.', info=true
        ) -%}
    {%- endif -%}
    {%- set own = ((loaded or []) + defaults | list) | reject('in', standard + ['enabled']) | unique | sort -%}
    select
        monitored.*,
        {% for name in standard -%}
            coalesce(parameters.{{ name }}, {{ defaults.get(name, 'null') }}) as {{ name }},
        {% endfor -%}
        {% for name in own -%}
            coalesce(own_{{ loop.index }}.value, {{ defaults.get(name, 'null') }}) as {{ adapter.quote(name) }},
        {% endfor -%}
        {{ code }} as rule_code
    from {{ relation }} as monitored
    {{ 'inner' if loaded and not defaults else 'left' }} join {{ fincrime.ref('parameters') }} as parameters
        on
            parameters.rule_code = {{ code }} and monitored.transaction_type = parameters.transaction_type
            and monitored.channel = parameters.channel
            and {{ fincrime.in_force('parameters', 'monitored.business_date') }}
    {% for name in own -%}
        {%- set alias = 'own_' ~ loop.index -%}
        left join {{ values }} as {{ alias }}
            on
                {{ alias }}.parameter = {{ fincrime.text_literal(name) }}
                and parameters.rule_code = {{ alias }}.rule_code and parameters.valid_from = {{ alias }}.valid_from
                and parameters.transaction_type = {{ alias }}.transaction_type
                and parameters.channel = {{ alias }}.channel
    {% endfor -%}
    where coalesce(parameters.enabled, 1) = 1
{% endmacro %}
