{#- Multiplies money by a rate in whole numbers, since dividing decimals gives a float in DuckDB. -#}

{#- A rate as its digits and their decimal places: 0.6828 is 6828 and 4. -#}
{% macro rate_digits(rate) -%}
    {{ fincrime.whole("replace(trim(trailing '0' from cast(" ~ rate ~ " as string)), '.', '')") }}
{%- endmacro %}

{% macro rate_places(rate) -%}
    cast({{ fincrime.decimal_places("trim(trailing '0' from cast(" ~ rate ~ " as string))") }} as int)
{%- endmacro %}

{#- A rate that was worked out in units of its twelfth decimal place. -#}
{% macro rate_of_units(units) -%}
    cast(cast({{ units }} as decimal(23, 0)) * 0.000000000001 as decimal(24, 12))
{%- endmacro %}


{% macro digit_count(whole_number) -%}
    length(cast({{ whole_number }} as string))
{%- endmacro %}


{#- first x second x 10^zeros, or null if that is more than `with_product` can take. -#}
{% macro scaled_factor(first, second, zeros) -%}
    case
        when {{ fincrime.digit_count(first) }} + {{ fincrime.digit_count(second) }} + greatest({{ zeros }}, 0) <= 34
            then {{ fincrime.whole(
                "concat(cast(" ~ fincrime.whole(first ~ ' * ' ~ second) ~ " as string), repeat('0', greatest(" ~ zeros ~ ", 0)))"
            ) }}
    end
{%- endmacro %}


{#-
    Selects every column of `rows`, and adds `name`: units x numerator / denominator, rounded once by
    the rows' `rounding_mode`. The product can pass 38 digits, so this is long division, taking three
    digits of `units` at a time. `units` has up to 24 digits and the other two up to 34. The result is
    null if it could pass 23.
-#}
{% macro with_product(rows, units, name) -%}
    {%- set digits -%}
        case
            when {{ fincrime.digit_count(units) }} + {{ fincrime.digit_count('numerator') }}
                - {{ fincrime.digit_count('denominator') }} <= 22
                then lpad(cast({{ units }} as string), 24, '0')
        end
    {%- endset -%}
    {%- set step = namespace(sql='') -%}
    {%- set step.sql -%}
        select *, {{ fincrime.whole(0) }} as {{ name }}_q0, {{ fincrime.whole(0) }} as {{ name }}_t0,
            {{ fincrime.computed_once(digits) }} as {{ name }}_digits
        from {{ rows }}
    {%- endset -%}
    {%- for n in range(1, 9) -%}
        {%- set q, t = name ~ '_q' ~ (n - 1), name ~ '_t' ~ (n - 1) -%}
        {%- set step.sql -%}
            select *,
                {{ q }} * 1000 + {{ fincrime.quotient(t, 'denominator') }} * 1000 as {{ name }}_q{{ n }},
                {{ t }} % denominator * 1000
                + cast(substr({{ name }}_digits, {{ 3 * n - 2 }}, 3) as int) * numerator as {{ name }}_t{{ n }}
            from ({{ step.sql }}) as step_{{ n }}
        {%- endset -%}
    {%- endfor -%}
    select
        *,
        {{ name }}_floor + case
            when {{ name }}_remainder * 2 < denominator then 0
            when {{ name }}_remainder * 2 > denominator or rounding_mode = 'HALF_UP' then 1
            else cast({{ name }}_floor % 2 as int)
        end as {{ name }}
    from (
        select *,
            {{ name }}_q8 + {{ fincrime.quotient(name ~ '_t8', 'denominator') }} as {{ name }}_floor,
            {{ name }}_t8 % denominator as {{ name }}_remainder
        from ({{ step.sql }}) as divided
    ) as unrounded
{%- endmacro %}
