{#- Time functions. Every timestamp in the warehouse is UTC, with no zone attached. -#}

{% macro start_of_time() -%} timestamp '1900-01-01 00:00:00' {%- endmacro %}
{% macro end_of_time() -%} timestamp '9999-12-31 00:00:00' {%- endmacro %}

{#- The day that stands in for an unreadable date, so that every row has a partition. -#}
{% macro unknown_date() -%} date '1900-01-01' {%- endmacro %}


{#- A clock time that occurs twice, when daylight saving ends, is read as the second. -#}
{% macro to_utc(local_time, zone) -%}
    {{ return(adapter.dispatch('to_utc', 'fincrime')('cast(' ~ local_time ~ ' as timestamp)', zone)) }}
{%- endmacro %}

{% macro default__to_utc(local_time, zone) -%}
    make_timestamp(epoch_us(timezone({{ zone }}, {{ local_time }})))
{%- endmacro %}

{% macro spark__to_utc(local_time, zone) -%}
    {#- Spark picks the first. The offset of three hours later gives the second, where there is one. -#}
    {%- set later = 'to_utc_timestamp(' ~ local_time ~ ' + interval 3 hours, ' ~ zone ~ ') - interval 3 hours' -%}
    case
        when from_utc_timestamp({{ later }}, {{ zone }}) = {{ local_time }} then {{ later }}
        else to_utc_timestamp({{ local_time }}, {{ zone }})
    end
{%- endmacro %}


{% macro to_local(utc_time, zone) -%}
    {%- if target.type == 'spark' -%}
        from_utc_timestamp({{ utc_time }}, {{ zone }})
    {%- else -%}
        timezone({{ zone }}, make_timestamptz(epoch_us({{ utc_time }})))
    {%- endif -%}
{%- endmacro %}


{% macro local_date(utc_time, zone) -%}
    cast({{ fincrime.to_local(utc_time, zone) }} as date)
{%- endmacro %}


{% macro parse_with_offset(text) -%}
    {%- if target.type == 'spark' -%}
        try_cast({{ text }} as timestamp)
    {%- else -%}
        make_timestamp(epoch_us(try_cast({{ text }} as timestamptz)))
    {%- endif -%}
{%- endmacro %}


{% macro microseconds(time) -%}
    {{ 'unix_micros' if target.type == 'spark' else 'epoch_us' }}({{ time }})
{%- endmacro %}


{#- Days since 1970, for date arithmetic and window frames. -#}
{% macro day_number(day) -%}
    {%- if target.type == 'spark' -%}
        unix_date({{ day }})
    {%- else -%}
        cast({{ day }} - date '1970-01-01' as int)
    {%- endif -%}
{%- endmacro %}
