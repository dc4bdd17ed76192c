{#- A strength, where 2 is well past what the bank usually sees, as a score from 0 to 100. -#}
{% macro risk_score(strength) -%}
    {{ fincrime.points('100 * (' ~ strength ~ ') / ((' ~ strength ~ ') + 2)') }}
{%- endmacro %}


{#- Behaviour and a rule often see the same thing, so the weaker adds only a fifth. -#}
{% macro combined(first, second) -%}
    {%- set both = 'coalesce(' ~ first ~ ', 0), coalesce(' ~ second ~ ', 0)' -%}
    cast(greatest({{ both }}) + least({{ both }}) * 0.2 as double)
{%- endmacro %}


{#- The scorecard in force, read while compiling, since a join to each of its steps would multiply every row. -#}
{% macro scorecard_steps() %}
    {% set steps = fincrime.ref('int_scorecard_steps') %}
    {{ return(run_query(
        'select lower(feature) as feature, cast(valid_from as string) as valid_from, cast(valid_to as string) as valid_to,'
        ~ ' cast(from_value as string) as least_value, cast(points as string) as points'
        ~ ' from ' ~ steps ~ ' order by from_value desc, 5 desc'
    ).rows | list if execute and flags.WHICH in ('build', 'run', 'retry') else []) }}
{% endmacro %}


{#- The points that a row of features earns for one of them, or for all. Null on a date that has no scorecard. -#}
{% macro scorecard_points(row, feature=none) -%}
    case
        when false then cast(null as decimal(9, 2))
        {% for start, version in fincrime.scorecard_steps() | groupby('1') -%}
            when {{ row }}.business_date >= date '{{ start }}' and {{ row }}.business_date < date '{{ version[0][2] }}'
                then cast({{ '0' if feature is none else 'case when false then 0' }}
                {%- for name, steps in version | groupby('0') %}
                    {{ '+' if feature is none else "when lower(" ~ feature ~ ") = '" ~ name ~ "' then" }} case
                        {%- for step in steps %}
                            when {{ '0' if name == 'base' else row ~ '.' ~ name }} >= {{ step[3] }} then {{ step[4] }}
                        {%- endfor %}
                        else 0
                    end
                {%- endfor %}
                {{ 'end' if feature is not none }} as decimal(9, 2))
        {% endfor -%}
    end
{%- endmacro %}


{#- The value in a row of features of the one that `feature` names. -#}
{% macro feature_value(row, feature) -%}
    {%- set columns = graph.nodes['model.fincrime.transaction_features'].columns.values() if execute else [] -%}
    case {{ feature }}
        when 'BASE' then 0
        {% for column in columns if column.data_type not in ('string', 'date') -%}
            when '{{ column.name | upper }}' then cast({{ row }}.{{ column.name }} as decimal(23, 2))
        {% endfor -%}
    end
{%- endmacro %}
