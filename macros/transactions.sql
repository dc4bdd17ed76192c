{#- The customer whom limits apply to: the one whose account pays, else the one whose account is paid. -#}
{% macro customer_of(transaction, payer_id, payee_id) -%}
    case
        when {{ transaction }}.debit_account_id is not null then {{ payer_id }}
        when {{ transaction }}.credit_account_id is not null then {{ payee_id }}
        else coalesce({{ payer_id }}, {{ payee_id }})
    end
{%- endmacro %}


{#- A condition on the fact: the transaction went ahead, and is not itself a reversal. -#}
{% macro is_live(transaction=none) -%}
    {%- set of = transaction ~ '.' if transaction else '' -%}
    ({{ of }}status not in ('FAILED', 'CANCELLED') and not {{ of }}is_reversal)
{%- endmacro %}


{% macro is_wire(transaction_type) -%}
    {{ transaction_type }} in ('SWIFT_TRANSFER', 'WIRE_TRANSFER')
{%- endmacro %}


{#- The bank's own entries do not show that anyone is using an account. -#}
{% macro is_customer_activity(transaction_type) -%}
    {{ transaction_type }} not in ('FEE', 'INTEREST')
{%- endmacro %}


{#- Who brought or took the cash. An inferred party is never named as that person, and nor is a card's merchant. -#}
{% macro conductor(is_card) -%}
    coalesce(conductor_id, case
        when {{ is_card }} then null
        when cash_direction = 'RECEIVED' and not is_payer_inferred then payer_id
        when cash_direction = 'PROVIDED' and not is_payee_inferred then payee_id
    end)
{%- endmacro %}
