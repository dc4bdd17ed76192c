{#- What every kind of report says of its transaction, customer, account and branch. -#}
{% macro common_report_columns() -%}
    transaction_id,
    business_date,
    due_date,
    reporting_amount,
    reporting_currency_code,
    amount,
    currency_code,
    exchange_rate,
    rate_at,
    rate_source,
    direction,
    transaction_at,
    transaction_type,
    channel,
    status,
    customer_ids,
    customer_names,
    account_id,
    account_number,
    bsb,
    account_title,
    branch_id,
    branch_name,
    location_address_line,
    location_suburb,
    location_state,
    location_postcode,
    location_country
{%- endmacro %}


{#- A party's legal form as AUSTRAC codes it. A company with an ACN is an Australian company. -#}
{% macro business_structure(party, form) -%}
    coalesce(
        {{ form }}.business_structure,
        case when {{ party }}.party_type = 'COMPANY' and {{ party }}.acn is not null then 'C' end
    )
{%- endmacro %}


{% macro reported_account_number(account, account_id) -%}
    coalesce({{ fincrime.unless_filler(account ~ '.account_number') }}, {{ account_id }})
{%- endmacro %}
