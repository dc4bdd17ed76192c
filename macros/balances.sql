{#- Each whole of a credit balance, with its principal, interest and fees. -#}
{% macro balance_parts() %}
    {% set parts = {'balance': ['outstanding_principal', 'outstanding_interest', 'outstanding_fees']} %}
    {% for group in ['dispute', 'past_due', 'charge_off'] %}
        {% do parts.update({group ~ '_balance': [group ~ '_principal', group ~ '_interest', group ~ '_fees']}) %}
    {% endfor %}
    {{ return(parts) }}
{% endmacro %}


{% macro balance_columns() %}
    {% set parts = fincrime.balance_parts() %}
    {{ return(['rewards_balance', 'interest_accrued_balance'] + parts | list + parts.values() | sum(start=[])) }}
{% endmacro %}
