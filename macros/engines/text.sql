{#- Text functions that DuckDB and Spark spell differently. -#}

{% macro text_literal(text) -%}
    {{ return(adapter.dispatch('text_literal', 'fincrime')(text | string)) }}
{%- endmacro %}

{% macro default__text_literal(text) -%}
    {{ return("'" ~ text.replace("'", "''") ~ "'") }}
{%- endmacro %}

{% macro spark__text_literal(text) -%}
    {{ return("'" ~ text.replace('\\', '\\\\').replace("'", "\\'") ~ "'") }}
{%- endmacro %}


{#- Whether the whole text fits a regular expression. -#}
{% macro matches(text, pattern) -%}
    {{ return(adapter.dispatch('matches', 'fincrime')(text, pattern)) }}
{%- endmacro %}

{% macro default__matches(text, pattern) -%}
    regexp_full_match({{ text }}, {{ fincrime.text_literal(pattern) }})
{%- endmacro %}

{% macro spark__matches(text, pattern) -%}
    regexp_like({{ text }}, {{ fincrime.text_literal('\\A(?:' ~ pattern ~ ')\\z') }})
{%- endmacro %}


{% macro replace_all(text, pattern, replacement) -%}
    regexp_replace(
        {{- text }}, {{ fincrime.text_literal(pattern) }}, '{{ replacement }}'
        {{- ", 'g'" if target.type == 'duckdb' -}}
    )
{%- endmacro %}


{#- In a select list: one row for each piece of the text. -#}
{% macro each_piece(text, separator_pattern) -%}
    {%- set functions = ('explode', 'split') if target.type == 'spark' else ('unnest', 'string_split_regex') -%}
    {{ functions[0] }}({{ functions[1] }}({{ text }}, {{ fincrime.text_literal(separator_pattern) }}))
{%- endmacro %}


{#- An aggregate: the distinct values, sorted and joined, or null if there are none. -#}
{% macro joined(text, separator=', ') -%}
    {%- if target.type == 'spark' -%}
        nullif(array_join(array_sort(collect_set({{ text }})), '{{ separator }}'), '')
    {%- else -%}
        nullif(array_to_string(list_sort(list_distinct(list({{ text }}))), '{{ separator }}'), '')
    {%- endif -%}
{%- endmacro %}


{#- The named columns as a JSON object, without the null ones. -#}
{% macro json_object(columns) -%}
    {%- if target.type == 'spark' -%}
        to_json(struct({{ columns | join(', ') }}))
    {%- else -%}
        cast(json_merge_patch('{}', to_json(struct_pack({{ columns | join(', ') }}))) as string)
    {%- endif -%}
{%- endmacro %}


{#- In a select list: one row for each member of a JSON object, as a struct of `key` and `value`. -#}
{% macro each_member(json) -%}
    {%- if target.type == 'spark' -%}
        explode(map_entries(from_json({{ json }}, 'map<string, string>')))
    {%- else -%}
        unnest(map_entries(try_cast(try_cast({{ json }} as json) as map(varchar, varchar))))
    {%- endif -%}
{%- endmacro %}


{#- A positive 60-bit hash. Integer keys are far cheaper to write and join than text. -#}
{% macro hash_key(text) -%}
    {%- if target.type == 'spark' -%}
        cast(conv(substr(md5({{ text }}), 1, 15), 16, 10) as bigint)
    {%- else -%}
        cast('0x' || substr(md5({{ text }}), 1, 15) as bigint)
    {%- endif -%}
{%- endmacro %}


{% macro code_point(character) -%}
    {{ 'ascii' if target.type == 'spark' else 'unicode' }}({{ character }})
{%- endmacro %}
