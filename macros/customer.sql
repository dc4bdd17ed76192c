{#- The customer whom limits apply to: the one whose account pays, else the one whose account is paid. -#}
{% macro customer_of(transaction, payer_id, payee_id) -%}
    case
        when {{ transaction }}.debit_account_id is not null then {{ payer_id }}
        when {{ transaction }}.credit_account_id is not null then {{ payee_id }}
        else coalesce({{ payer_id }}, {{ payee_id }})
    end
{%- endmacro %}
