{#- What a model uses to read only the rows that it is restating. -#}

{#- A condition: the column is one of the business dates being restated. -#}
{% macro restating(column='business_date') -%}
    {{ return(fincrime.within(column, fincrime.stale_ranges(fincrime.ref('int_changed_days')))) }}
{%- endmacro %}


{#-
    The transactions that the model's windows need to read: those dates, widened by its `lookback_days`.
    A `per_account` model reads only the transactions to or from the accounts being restated.
-#}
{% macro restating_or_before(column='business_date') -%}
    {%- set ranges = fincrime.stale_ranges(fincrime.ref('int_changed_days')) -%}
    {%- set table = column[:column.rfind('.') + 1] -%}
    {%- set sides = [table ~ 'debit_account_id', table ~ 'credit_account_id'] -%}
    {{ return(fincrime.stale_rows(column, ranges, sides, model.config.meta.get('lookback_days', 0) if ranges else 0)) }}
{%- endmacro %}


{#- The same for a model that also has `lookahead_days`. -#}
{% macro restating_or_near(column='business_date') -%}
    {%- set ranges, meta = fincrime.stale_ranges(fincrime.ref('int_changed_days')), model.config.meta -%}
    {%- if ranges is none %}{{ return('true') }}{% endif -%}
    {%- set widened = [] -%}
    {%- for first, last in ranges -%}
        {%- do widened.append([first - meta.get('lookback_days', 0), last + meta.get('lookahead_days', 0)]) -%}
    {%- endfor -%}
    {{ return(fincrime.within(column, widened)) }}
{%- endmacro %}


{#- A condition: the column is one of the batches being restated. -#}
{% macro restating_batch(column='batch_id') -%}
    {{ return(fincrime.within(column, fincrime.stale_ranges(fincrime.ref('int_changed_batches')))) }}
{%- endmacro %}


{#- For an `append_only` model: the column is a batch that it has not yet read. -#}
{% macro appending(column='batch_id') -%}
    {{ return(fincrime.within(column, fincrime.stale_ranges())) }}
{%- endmacro %}


{#- For reconciliation, where each report rests on the one before: the first stale date, or a later one. -#}
{% macro restating_onward(column='balance_date') -%}
    {{ return(fincrime.within(column, fincrime.stale_ranges(fincrime.ref('int_changed_balances')))) }}
{%- endmacro %}


{#-
    For a costly data test: the dates that this run restated in a model. `fincrime build` audited the
    others when it published them. Under plain dbt, it is every date.
-#}
{% macro audited(model_name, column='business_date') -%}
    {%- set is_narrowed = execute and env_var('FINCRIME_AUDIT', 'all') == 'restated' -%}
    {%- if not is_narrowed %}{{ return('true') }}{% endif -%}
    {%- set unless_run = none if 'model.fincrime.' ~ model_name in selected_resources else [] -%}
    {{ return(fincrime.within(column, graph.restatement.restated.get(model_name, unless_run))) }}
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
