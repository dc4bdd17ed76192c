{#- What is left of a code once its case, spacing and punctuation are ignored. -#}
{% macro match_key(text) -%}
    upper({{ fincrime.replace_all(text, '[^\\p{L}\\p{N}]', '') }})
{%- endmacro %}


{% macro upper_snake(text) -%}
    upper(trim(both '_' from {{ fincrime.replace_all(text, '[^\\p{L}\\p{N}]+', '_') }}))
{%- endmacro %}


{#- One text for several values, in which null and empty differ and no value runs into the next. -#}
{% macro fingerprint(values) -%}
    md5(concat_ws(chr(31)
        {%- for value in values %}, coalesce(cast({{ value }} as string), chr(29)){% endfor -%}
    ))
{%- endmacro %}


{#- The text, or null if it is filler. A regulator wants a detail or nothing, never "N/A". -#}
{% macro unless_filler(text) -%}
    case
        when not {{ fincrime.matches(
            fincrime.match_key(text),
            '|NA|UNKNOWN|UNK|NOTKNOWN|NOTAPPLICABLE|NOTAVAILABLE|NOTPROVIDED|NONE|NIL|NULL|TB[ACD]|XXX+'
        ) }} then {{ text }}
    end
{%- endmacro %}


{#- The text, or null if it is how a database or spreadsheet writes null. -#}
{% macro unless_null_word(text) -%}
    case when {{ text }} not in ('NULL', 'null', 'Null', '(null)', 'None', 'N/A', 'n/a', concat(chr(92), 'N'))
        then {{ text }} end
{%- endmacro %}


{#- What a review calls a row that has no id of its own. -#}
{% macro row_name(batch_id, source_row) -%}
    concat('batch ', cast({{ batch_id }} as string), ' row ', cast({{ source_row }} as string))
{%- endmacro %}


{#- What a finding or a review calls a rate, such as USD/AUD@2026-11-02 13:00:00. -#}
{% macro rate_name(rate=none) -%}
    {%- set of = rate ~ '.' if rate else '' -%}
    {{ of }}base_currency_code || '/' || {{ of }}quote_currency_code
    || '@' || substr(cast({{ of }}rate_at as string), 1, 19)
{%- endmacro %}


{#- Whether a word is one of a text's, which are separated by spaces. -#}
{% macro lists(text, word) -%}
    contains(concat(' ', {{ text }}, ' '), concat(' ', {{ word }}, ' '))
{%- endmacro %}
