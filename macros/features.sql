{#- A logarithm is a float, so each is rounded where it is made, alike on both engines. Sums are then exact. -#}
{% macro points(value) -%}
    cast(cast(floor(({{ value }}) * 100 + 0.5) as decimal(11, 0)) * 0.01 as decimal(9, 2))
{%- endmacro %}


{#- How surprising it is to see `seen` events where `expected` were due: a Poisson log-likelihood ratio. -#}
{% macro surprise(seen, expected) -%}
    case
        when {{ seen }} > {{ expected }} then {{ fincrime.points(
            '(' ~ seen ~ ') * ln((' ~ seen ~ ') / (' ~ expected ~ ')) - (' ~ seen ~ ') + (' ~ expected ~ ')'
        ) }}
        else 0
    end
{%- endmacro %}


{#- A window frame from `before` business dates earlier to `after` later. -#}
{% macro days_around(before, after, subject=none) -%}
    ({{ 'partition by ' ~ subject if subject }} order by day_number range between {{ before }} preceding and {{ after }} following)
{%- endmacro %}


{#- Amounts within about a fifth of each other share a band. `shift` moves the edges by part of one. -#}
{% macro amount_band(amount, shift=0) -%}
    cast(floor(ln(cast({{ amount }} as double)) * 5 + {{ shift }}) as int)
{%- endmacro %}
