{#- Half-open periods: valid_from is inside, valid_to is not. -#}

{% macro in_force(version, time) -%}
    {{ time }} >= {{ version }}.valid_from and {{ time }} < {{ version }}.valid_to
{%- endmacro %}


{#- The valid_to of a version: where the next one of the same subject starts. -#}
{% macro next_start(subject, start='valid_from', order=none) -%}
    coalesce(
        lead({{ start }}) over (partition by {{ subject }} order by {{ start }}{{ ', ' ~ order if order }}),
        {{ fincrime.end_of_time() }}
    )
{%- endmacro %}


{#- The key of the member that stands in for an id that no version describes. It is negative. -#}
{% macro placeholder_key(id) -%}
    -{{ fincrime.hash_key(id) }}
{%- endmacro %}


{#- Names the version of a policy that judged a row. -#}
{% macro policy_version(feed, policy) -%}
    concat(
        {{ feed }},
        case when {{ policy }}.valid_from > {{ fincrime.start_of_time() }}
            then concat(' from ', cast({{ policy }}.effective_date as string)) else '' end,
        case when {{ policy }}.batch_id = 0 then ' (default)'
            else concat(' (batch ', cast({{ policy }}.batch_id as string), ')') end
    )
{%- endmacro %}


{#- A batch after all others: to know "through" it is to know what is known now. -#}
{% macro every_batch() -%} cast(999999999 as bigint) {%- endmacro %}
