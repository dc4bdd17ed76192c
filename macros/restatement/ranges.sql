{#- Turns the change logs into the ranges of a model's key that are stale. -#}

{#- The inclusive ranges of its key that this model must restate, or none for all of it. Passing
    its change log as a ref is what makes the model wait for that log. Any model downstream of
    `int_changed_balances` is restated from that log's first date onward. -#}
{% macro stale_ranges(waits_for=none, for_every_account=false) %}
    {% set plan = graph.get('restatement') if execute else none %}
    {% set built = plan.built.get(model.unique_id) if plan else none %}
    {% set key = model.config.meta.get('restate_by') if built else none %}
    {% if not key or load_cached_relation(this) is none %}
        {{ return(none) }}
    {% endif %}
    {% set node = plan.nodes[model.unique_id] %}
    {% set is_onward = 'model.fincrime.int_changed_balances' in node.ancestors %}
    {% set log = 'batches' if key == 'batch_id' else 'balances' if is_onward else 'days' %}
    {% if built.batch_id >= node.last_batch %}
        {{ return([]) }}
    {% elif model.config.meta.get('append_only') %}
        {{ return([[built.batch_id + 1, plan.head.batch_id]]) }}
    {% elif 'model.fincrime.int_changed_' ~ log not in node.ancestors %}
        {{ return(none) }}
    {% endif %}

    {% set changes = fincrime.changes_since(plan, log, built.batch_id) %}
    {% if changes | selectattr('0', 'none') | list %}{{ return(none) }}{% endif %}
    {% if log == 'batches' %}{{ return([[built.batch_id + 1, plan.head.batch_id]]) }}{% endif %}
    {% set reach = modules.datetime.date.max.toordinal() if log == 'balances' else node.reach %}
    {% set ranges = [] %}
    {#- A model with a lookback does not read `is_reversed`, so it passes over a date where only that changed. -#}
    {% for changed, is_mark_only, names_accounts in changes
        if not (is_mark_only and reach) and not (for_every_account and names_accounts) %}
        {% do ranges.append([changed | int - node.foresight, changed | int + reach]) %}
    {% endfor %}
    {{ return(ranges) }}
{% endmacro %}


{% macro changes_since(plan, log, batch_id) %}
    {% set sql %}
        {% if log == 'batches' %}
            select distinct cast(null as bigint), false, false
        {% elif log == 'balances' %}
            select distinct {{ fincrime.day_number('first_date') }}, false, false
        {% else %}
            select distinct {{ fincrime.day_number('business_date') }}, is_mark_only, account_id is not null
        {% endif %}
        from {{ graph.nodes['model.fincrime.int_changed_' ~ log].relation_name }}
        where batch_id > {{ batch_id }}
    {% endset %}
    {% if sql not in plan.changes %}
        {% do plan.changes.update({sql: run_query(sql).rows | list}) %}
    {% endif %}
    {{ return(plan.changes[sql]) }}
{% endmacro %}


{#- Literal ranges, which both engines use to skip whole files and row groups. -#}
{% macro within(column, ranges, days_before=0) %}
    {% if ranges is none %}{{ return('true') }}{% endif %}
    {% set merged = [] %}
    {% for first, last in ranges | sort %}
        {% if merged and first - days_before <= merged[-1][1] + 1 %}
            {% do merged.append([merged[-1][0], [last, merged.pop()[1]] | max]) %}
        {% else %}
            {% do merged.append([first - days_before, last]) %}
        {% endif %}
    {% endfor %}
    {% set conditions = [] %}
    {% for first, last in merged %}
        {% do conditions.append(
            column ~ ' between ' ~ fincrime.key_literal(first) ~ ' and ' ~ fincrime.key_literal(last)
        ) %}
    {% endfor %}
    {{ return('(' ~ (conditions | join(' or ') or 'false') ~ ')') }}
{% endmacro %}


{% macro key_literal(number) %}
    {% if model.config.meta.get('restate_by') == 'batch_id' %}{{ return(number) }}{% endif %}
    {% set day = modules.datetime.date(1970, 1, 1) + modules.datetime.timedelta(days=[number, 2932896] | min) %}
    {{ return("date '" ~ day ~ "'") }}
{% endmacro %}
