{#- What a model uses to read only the rows that it is restating. -#}

{#- A condition: the column is one of the business dates being restated. -#}
{% macro restating(column='business_date') -%}
    {{ return(fincrime.within(column, fincrime.stale_ranges(ref('int_changed_days')))) }}
{%- endmacro %}


{#- The same, widened by the model's `lookback_days`: the dates that its windows need to read. -#}
{% macro restating_or_before(column='business_date') -%}
    {%- set ranges = fincrime.stale_ranges(ref('int_changed_days')) -%}
    {{ return(fincrime.within(column, ranges, model.config.meta.get('lookback_days', 0) if ranges else 0)) }}
{%- endmacro %}


{#- A condition: the column is one of the batches being restated. -#}
{% macro restating_batch(column='batch_id') -%}
    {{ return(fincrime.within(column, fincrime.stale_ranges(ref('int_changed_batches')))) }}
{%- endmacro %}


{#-
    For a costly data test: the dates that this run restated in a model. `fincrime build` audited the
    others when it published them. Under plain dbt, it is every date.
-#}
{% macro audited(model_name, column='business_date') -%}
    {%- set is_narrowed = execute and env_var('FINCRIME_AUDIT', 'all') == 'restated' -%}
    {{ return(fincrime.within(column, graph.restatement.restated.get(model_name) if is_narrowed else none)) }}
{%- endmacro %}


{% macro restating_everything() -%}
    {{ return(fincrime.stale_ranges() is none) }}
{%- endmacro %}


{#- The inclusive ranges of its key that this model must restate, or none for all of it. Passing
    `log` as a ref is what makes the model wait for the change log. -#}
{% macro stale_ranges(log=none) %}
    {% set plan = graph.get('restatement') if execute else none %}
    {% set built = plan.built.get(model.unique_id) if plan else none %}
    {% if not built or load_cached_relation(this) is none %}
        {{ return(none) }}
    {% endif %}
    {% set node, key = plan.nodes[model.unique_id], model.config.meta.get('restate_by') %}
    {% set log_id = 'model.fincrime.int_changed_' ~ ('batches' if key == 'batch_id' else 'days') %}
    {% if built.batch_id >= node.last_batch %}
        {{ return([]) }}
    {% elif not key or log_id not in node.ancestors %}
        {{ return(none) }}
    {% endif %}

    {% set log_table = graph.nodes[log_id].relation_name %}
    {% set changes = fincrime.changes_since(plan, log_table, key == 'batch_id', built.batch_id) %}
    {% if changes | selectattr('0', 'none') | list %}{{ return(none) }}{% endif %}
    {% set ranges = [] %}
    {% set needs_marks = not node.reach and (model.package_name != 'fincrime' or 'is_reversed' in model.raw_code) %}
    {% for changed, is_mark_only in changes if needs_marks or not is_mark_only %}
        {% do ranges.append([changed | int, changed | int + node.reach]) %}
    {% endfor %}
    {{ return(ranges) }}
{% endmacro %}


{% macro changes_since(plan, log, is_by_batch, batch_id) %}
    {% set sql %}
        {% if is_by_batch %}
            select distinct changed_batch_id, false
        {% else %}
            select distinct {{ fincrime.day_number('business_date') }}, is_mark_only
        {% endif %}
        from {{ log }}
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
