{#-
    Each of `transactions` with the path that converts it, for each `known_through` that meets the condition.
    The latest rate wins. At the same time, a quoted one beats a crossed one.
-#}
{% macro best_rates(transactions, condition) %}
    select * from (
        select
            valued.*,
            paths.numerator,
            paths.denominator,
            paths.rounding_mode,
            paths.exchange_rate,
            paths.rate_at,
            paths.rate_source,
            paths.via_currency_code,
            paths.rate_batch_id,
            paths.known_through,
            row_number() over (
                partition by valued.row_id, valued.currency_code, paths.known_through
                order by paths.rate_at desc, paths.via_currency_code asc nulls first
            ) as precedence
        from {{ transactions }} as valued
        inner join {{ fincrime.ref('int_rate_paths') }} as paths
            on
                valued.business_date = paths.business_date and valued.currency_code = paths.currency_code
                and valued.time_zone = paths.time_zone and {{ fincrime.in_force('paths', 'valued.transaction_at') }}
        where {{ condition }}
    ) as ranked
    where precedence = 1
{% endmacro %}
