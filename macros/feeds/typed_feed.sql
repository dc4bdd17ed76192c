{#-
    The rows of a feed's batches that are not void. One that came back after a void has the `row_id` and `loaded_at`
    that it first had, and its `content_batch_id` is the batch that first gave it this content. Configuration and
    lists are replaced by loading them, so their rows do not come back.
-#}
{% macro live_rows(feed) %}
    {%- set definition, batches = fincrime.feed_definition(feed), source('landing', 'batches') -%}
    {%- set stored = fincrime.ref('int_returned_rows') if feed == 'transactions' else none -%}
    {%- set can_return = fincrime.void_count(feed) and fincrime.can_rows_return(definition) -%}
    select
        {% if can_return -%}
            {% for name in fincrime.landed_columns(feed) if name != 'row_id' %}landed.{{ name }}, {% endfor %}
            coalesce(returned.row_id, landed.row_id) as row_id,
            coalesce(returned.content_batch_id, landed.batch_id) as content_batch_id,
            coalesce(returned.facts_batch_id, landed.batch_id) as facts_batch_id,
            cast(coalesce(first_batches.loaded_at, batches.loaded_at) as timestamp) as loaded_at
        {%- else -%}
            landed.*,
            landed.batch_id as content_batch_id,
            landed.batch_id as facts_batch_id,
            cast(batches.loaded_at as timestamp) as loaded_at
        {%- endif %}
    from {{ source('landing', feed) }} as landed
    inner join {{ batches }} as batches on landed.batch_id = batches.batch_id
    left join {{ batches }} as voids on batches.batch_id = voids.voids_batch_id
    {% if can_return -%}
        left join {{ stored or '(' ~ fincrime.returned_rows_of(feed) ~ ')' }} as returned
            on landed.row_id = returned.landed_row_id
        left join {{ batches }} as first_batches on {{ fincrime.batch_of('returned.row_id') }} = first_batches.batch_id
    {% endif -%}
    where voids.batch_id is null
{% endmacro %}


{% macro can_rows_return(definition) %}
    {{ return(definition.kind != 'configuration' and not definition.get('replaces')) }}
{% endmacro %}


{#-
    Reads the text in `rows` by the feed's definition. A value that cannot be read becomes null, and
    `problems` says why: "rule_code: detail" entries, separated by character 30. `rows` needs a
    `local_zone` column, for times that have no offset. `only` leaves out the other columns,
    except currencies, which the amounts need.
-#}
{% macro typed_feed(feed, rows, only=none) %}
    {%- set definition = fincrime.feed_definition(feed) -%}
    {%- set columns = {} -%}
    {%- for name, type in definition.columns.items() if only is none or name in only or type == 'currency' -%}
        {%- do columns.update({name: type}) -%}
    {%- endfor -%}
    {%- set codes = fincrime.ref('int_codes') -%}
    select
        row_id, batch_id, source_row, content_batch_id, loaded_at, local_zone, amount_as_received,
        {{ 'facts_batch_id, has_doubtful_point,' if feed == 'transactions' }}
        {{ fincrime.unstated_columns(feed) ~ ' as unstated,' if definition.get('carries_over') }}
        {% for name, type in columns.items() -%}
            typed_{{ name }} as {{ name }},
            {% if type == 'time' -%} length({{ name }}) = 10 as {{ name }}_is_date, {%- endif %}
            {% if type == 'currency' -%} {{ name }}_minor_unit, {%- endif %}
        {% endfor %}
        coalesce('malformed_row: ' || malformed,
        {% if feed == 'transactions' and 'is_deleted' in columns -%}
            case when typed_is_deleted and transaction_id is not null
                then 'deleted_at_source: the source deleted this transaction, which stays here until a person decides' end,
        {% endif -%}
        nullif(concat_ws(chr(30)
            {%- for name, type in columns.items()
                if type != 'text' or name in definition.required or fincrime.is_identifier(name) %},
                {{ fincrime.value_problem(name, type, definition) }}
            {%- else %}, ''
            {%- endfor %}
        ), '')) as problems
    from (
        select
            landed.*
            {%- for name, type in columns.items() %},
                {{ fincrime.typed_value('landed.' ~ name, type, name ~ '_codes.code', name in definition.required) }}
                    as typed_{{ name }}
                {%- if type == 'currency' %}, {{ name }}_codes.minor_unit as {{ name }}_minor_unit{% endif %}
            {%- endfor %}
        from {{ rows }} as landed
        {% for name, type in columns.items() if type in ('code', 'word', 'state', 'zone', 'currency', 'country') -%}
            left join (
                select match_key, code, minor_unit from {{ codes }}
                where dimension = '{{ {'currency': 'currency_code', 'country': 'country'}.get(type, name) }}'
            ) as {{ name }}_codes
                on {{ name }}_codes.match_key = {{ fincrime.match_key('landed.' ~ name) }}
        {% endfor %}
    ) as typed
{% endmacro %}


{#- Casts alone would round 10.005, and take 1e3 or "epoch", so the form is checked first. -#}
{% macro typed_value(text, type, code, is_required=true) -%}
    {%- if type in ('amount', 'number') -%}
        case when {{ fincrime.matches(text, '-?0*[0-9]{1,15}([.][0-9]{1,8}0*)?') }}
            then cast({{ text }} as decimal(23, 8)) end
    {%- elif type == 'rate' -%}
        case when {{ fincrime.matches(text, '0*[0-9]{1,12}([.][0-9]{1,18}0*)?') }}
            then nullif(cast({{ text }} as decimal(30, 18)), 0) end
    {%- elif type == 'integer' -%}
        case when {{ fincrime.matches(text, '[0-9]{1,9}') }} then cast({{ text }} as int) end
    {%- elif type == 'boolean' -%}
        case when upper({{ text }}) in ('TRUE', 'T', 'YES', 'Y', '1') then true
            when upper({{ text }}) in ('FALSE', 'F', 'NO', 'N', '0') then false end
    {%- elif type == 'date' -%}
        case when {{ fincrime.is_plain_time(text) }} and {{ text }} >= '1800'
            then try_cast(substr({{ text }}, 1, 10) as date) end
    {%- elif type == 'time' -%}
        case
            when {{ text }} is null or not {{ fincrime.is_plain_time(text) }} then null
            {#- Sources write "always" and "never" as extreme years. Elsewhere such a year is a mistake. #}
            when {{ text }} < '1901' then {{ fincrime.start_of_time() if text.endswith('_from') else 'null' }}
            when {{ text }} >= '3000' then {{ fincrime.end_of_time() if text.endswith('valid_to') else 'null' }}
            when length({{ text }}) > 19 and {{ fincrime.matches(text, '.*(Z|[+-]..:..)') }}
                then {{ fincrime.parse_with_offset(text) }}
            else {{ fincrime.to_utc('try_cast(' ~ text ~ ' as timestamp)', 'landed.local_zone') }}
        end
    {%- elif type == 'word' -%}
        coalesce({{ code }}, nullif({{ fincrime.upper_snake(text) }}, ''))
    {%- elif type == 'state' -%}
        coalesce({{ code }}, {{ text }})
    {%- elif type == 'country' -%}
        case when not {{ fincrime.is_not_applicable(text, code) }} then {{ code }} end
    {%- elif type == 'text' and fincrime.is_identifier(text) -%}
        case when not {{ fincrime.is_damaged(text) }} then
            {{ fincrime.unless_null_word(text) if text.endswith('_id') and not is_required else text }}
        end
    {%- elif type == 'text' -%}
        {{ text }}
    {%- else -%}
        {{ code }}
    {%- endif -%}
{%- endmacro %}


{% macro is_identifier(name) %}
    {{ return(name.endswith(('_id', '_account', 'account_number', 'id_number'))) }}
{% endmacro %}


{#- A long number that was shortened, or an error where the value was. The first test spares most rows the second. -#}
{% macro is_damaged(text) -%}
    case when contains({{ text }}, '+') or contains({{ text }}, '#') or {{ text }} = 'NaN' then {{ fincrime.matches(
        text, '(.*:)?([0-9]([.,][0-9]+)?[eE][+][0-9]+|NaN|###+|#(N/A|REF!|VALUE!|NAME[?]|NUM!|NULL!|DIV/0!|SPILL!))'
    ) }} else false end
{%- endmacro %}


{#- Punctuation is ignored in codes, which would make Namibia of N/A. -#}
{% macro is_not_applicable(text, country_code) -%}
    ({{ country_code }} = 'NA' and upper({{ text }}) not like 'NA%')
{%- endmacro %}


{% macro is_plain_time(text) -%}
    {{ fincrime.matches(
        text,
        '[0-9]{4}-[0-9]{2}-[0-9]{2}([T ]([01][0-9]|2[0-3]):[0-5][0-9]:[0-5][0-9]([.][0-9]{1,6})?'
        ~ '(Z|[+-](0[0-9]|1[0-4]):[0-5][0-9])?)?'
    ) }}
{%- endmacro %}


{% macro value_problem(name, type, definition) -%}
    {%- set typed = 'typed_' ~ name -%}
    {%- set shown = "concat('" ~ name ~ " \"', replace(substr(" ~ name ~ ", 1, 80), chr(30), ' '), '\"')" -%}
    {%- set is_number = fincrime.matches(name, '-?[0-9]+([.][0-9]+)?') -%}
    case
        when {{ name }} is null then
            {% if name not in definition.required -%} cast(null as string)
            {%- else -%} '{{ 'amount' if type == 'amount' else 'required' }}_missing: {{ name }} is empty'
            {%- endif %}
    {%- if type in ('amount', 'number', 'rate', 'integer') %}
        when {{ typed }} is null then case
            when {{ fincrime.matches(name, '-[0-9.]+|[0.]+') }} and {{ is_number }} and {{ type == 'rate' }}
                then concat('amount_sign: ', {{ shown }}, ' is not above zero')
            when {{ fincrime.matches(name, '-?[0-9]+([.,][0-9]+)?[eE][+-]?[0-9]+') }} then concat(
                case when is_strict then 'amount_format: ' else 'amount_not_numeric: ' end, {{ shown }},
                ' is in scientific notation, which may have lost digits',
                case when is_strict then '' else '; if it is exact, say `formats: {scientific: true}` in a mapping' end
            )
            when {{ is_number }}
                then concat('amount_scale: ', {{ shown }}, ' has more digits than can be stored exactly')
            when is_strict and {{ fincrime.matches(name, '.*[0-9].*') }}
                then concat('amount_format: ', {{ shown }}, ' is not a plain decimal string such as "-25.00"')
            else concat('amount_not_numeric: ', {{ shown }}, ' is not a number')
        end
    {%- elif type in ('time', 'date') %}
        when {{ typed }} is null then concat('time_invalid: ', {{ shown }}, ' is not a real date or time')
    {%- elif type == 'currency' %}
        when {{ typed }} is null then concat('currency_unknown: ', {{ shown }}, ' is not an ISO 4217 or agreed code')
        when is_strict and {{ name }} <> {{ typed }} and not {{ fincrime.matches(name, '[A-Z]{3}') }}
            then concat('currency_unknown: ', {{ shown }}, ' must be written ', {{ typed }})
        {%- if 'amount' in definition.columns.values() %}
        when {{ name }}_minor_unit is null
            then concat('currency_unknown: ', {{ shown }}, ' has no minor unit until the currencies feed gives one')
        {%- endif %}
    {%- elif type == 'text' and fincrime.is_identifier(name) %}
        when {{ typed }} is null and {{ fincrime.is_damaged(name) }} then concat(
            'value_damaged: ', {{ shown }}, ' was damaged by a spreadsheet; export it again with the column as text'
        )
    {%- elif type == 'country' and name not in definition.required %}
        when {{ typed }} is null and ({{ fincrime.match_key(name) }} <> 'NA' or {{ name }} like '#%')
            then concat('code_unknown: ', {{ shown }}, ' is not a known code')
    {%- elif type not in ('text', 'state') and (type != 'word' or name in definition.required) %}
        when {{ typed }} is null then concat('code_unknown: ', {{ shown }}, ' is not a known code')
    {%- endif %}
    {%- if type == 'amount' %}
        {%- set currency = definition.get('currency_of', {}).get(name, 'currency_code') %}
        when {{ fincrime.decimal_places(name) }} <> {{ currency }}_minor_unit and (
            is_strict or {{ fincrime.decimal_places("trim(trailing '0' from " ~ name ~ ')') }} > {{ currency }}_minor_unit
        ) then concat(
            'amount_scale: ', {{ shown }}, ' does not fit the ', cast({{ currency }}_minor_unit as string),
            ' decimal places of ', typed_{{ currency }}
        )
    {%- endif %}
    end
{%- endmacro %}


{#- A hash of what a typed row says, for telling a duplicate from a change. -#}
{% macro content_hash(feed, except=[], of=none) -%}
    {%- set values = [] -%}
    {%- for name in fincrime.feed_definition(feed).columns if name not in except -%}
        {%- do values.append(of ~ '.' ~ name if of else name) -%}
    {%- endfor -%}
    {#- An empty cell and a missing column differ, except in a column that is itself left out of the hash. -#}
    {%- if fincrime.feed_definition(feed).get('carries_over') -%}
        {%- set ignored = '(' ~ (except + ['is_deleted']) | join('|') ~ ')| ' -%}
        {%- do values.append(fincrime.replace_all('unstated', ignored, '')) -%}
    {%- endif -%}
    {{ fincrime.fingerprint(values or ['1']) }}
{%- endmacro %}


{% macro as_arrived(feed) -%}
    coalesce(raw_row, {{ fincrime.json_object(fincrime.feed_definition(feed).columns | list or ['row_id']) }})
{%- endmacro %}
