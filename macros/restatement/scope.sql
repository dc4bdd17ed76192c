{#- What a model uses to read only the rows that it is restating. -#}

{#- A condition: the column is one of the business dates being restated. -#}
{% macro restating(column='business_date') -%}
    {{ return(fincrime.within(column, fincrime.stale_ranges(ref('int_changed_days')))) }}
{%- endmacro %}


{#-
    The transactions that the model's windows need to read: those dates, widened by its `lookback_days`.
    A `per_account` model reads only the transactions to or from the accounts being restated.
-#}
{% macro restating_or_before(column='business_date') -%}
    {%- set ranges = fincrime.stale_ranges(ref('int_changed_days')) -%}
    {%- set table = column[:column.rfind('.') + 1] -%}
    {%- set sides = [table ~ 'debit_account_id', table ~ 'credit_account_id'] -%}
    {{ return(fincrime.stale_rows(column, ranges, sides, model.config.meta.get('lookback_days', 0) if ranges else 0)) }}
{%- endmacro %}


{#- The same for a model that also has `lookahead_days`. -#}
{% macro restating_or_near(column='business_date') -%}
    {%- set ranges, meta = fincrime.stale_ranges(ref('int_changed_days')), model.config.meta -%}
    {%- if ranges is none %}{{ return('true') }}{% endif -%}
    {%- set widened = [] -%}
    {%- for first, last in ranges -%}
        {%- do widened.append([first - meta.get('lookback_days', 0), last + meta.get('lookahead_days', 0)]) -%}
    {%- endfor -%}
    {{ return(fincrime.within(column, widened)) }}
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


{#-
    A condition: the row is in `ranges`. For a `per_account` model, either its date is stale for every
    account or one of `accounts` has changed. Spark replaces whole partitions, so it goes by date alone.
-#}
{% macro stale_rows(column, ranges, accounts, days_before=0) %}
    {% set on_stale_dates = fincrime.within(column, ranges, days_before) %}
    {% if not ranges or not model.config.meta.get('per_account') or target.type == 'spark' %}
        {{ return(on_stale_dates) }}
    {% endif %}
    {% set reasons = [fincrime.within(column, fincrime.stale_ranges(for_every_account=true), days_before)] %}
    {% for account in accounts %}
        {% do reasons.append('{} in (select account_id from {} where batch_id > {})'.format(
            account,
            graph.nodes['model.fincrime.int_changed_days'].relation_name,
            graph.restatement.built[model.unique_id].batch_id
        )) %}
    {% endfor %}
    {{ return('(' ~ on_stale_dates ~ ' and (' ~ reasons | join(' or ') ~ '))') }}
{% endmacro %}


{#- The inclusive ranges of its key that this model must restate, or none for all of it. Passing
    `log` as a ref is what makes the model wait for the change log. -#}
{% macro stale_ranges(log=none, for_every_account=false) %}
    {% set plan = graph.get('restatement') if execute else none %}
    {% set built = plan.built.get(model.unique_id) if plan else none %}
    {% set key = model.config.meta.get('restate_by') if built else none %}
    {% if not key or load_cached_relation(this) is none %}
        {{ return(none) }}
    {% endif %}
    {% set node = plan.nodes[model.unique_id] %}
    {% set log_id = 'model.fincrime.int_changed_' ~ ('batches' if key == 'batch_id' else 'days') %}
    {% if built.batch_id >= node.last_batch %}
        {{ return([]) }}
    {% elif log_id not in node.ancestors %}
        {{ return(none) }}
    {% endif %}

    {% set log_table = graph.nodes[log_id].relation_name %}
    {% set changes = fincrime.changes_since(plan, log_table, key == 'batch_id', built.batch_id) %}
    {% if changes | selectattr('0', 'none') | list %}{{ return(none) }}{% endif %}
    {% set ranges = [] %}
    {#- A model with a lookback does not read `is_reversed`, so it passes over a date where only that changed. -#}
    {% for changed, is_mark_only, names_accounts in changes
        if not (is_mark_only and node.reach) and not (for_every_account and names_accounts) %}
        {% do ranges.append([changed | int - node.foresight, changed | int + node.reach]) %}
    {% endfor %}
    {{ return(ranges) }}
{% endmacro %}


{% macro changes_since(plan, log, is_by_batch, batch_id) %}
    {% set sql %}
        {% if is_by_batch %}
            select distinct changed_batch_id, false, false
        {% else %}
            select distinct {{ fincrime.day_number('business_date') }}, is_mark_only, account_id is not null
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
