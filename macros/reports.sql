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


{#-
    The facts whose change means an amendment. Filings hold a hash of them in this order, so none may be moved.
    Status is left out, since a report is not amended because its transaction went on to settle. So is the value of
    a transfer at a published rate, which is reported in its own currency.
-#}
{% macro reported_facts() %}
    {{ return({
        'common': [
            'business_date', 'start_date', 'transaction_at', 'direction', 'amount', 'cash_amount', 'currency_code',
            'transaction_type', 'channel', 'customer_ids', 'customer_names', 'account_number', 'bsb', 'account_title',
            'branch_id', 'branch_name', 'location_address_line', 'location_suburb', 'location_state',
            'location_postcode', 'location_country',
        ],
        'cash': [
            'reporting_amount', 'reporting_total_amount', 'local_time', 'ttr_account_type', 'designated_service',
            'notes_amount', 'notes_currency_code', 'notes_rate', 'other_provider_name',
        ],
        'transfer': [
            'payer_id', 'payer_name', 'payer_address', 'payer_country', 'payer_account', 'payer_bic',
            'payer_institution', 'payee_id', 'payee_name', 'payee_address', 'payee_country', 'payee_account',
            'payee_bic', 'payee_institution', 'uetr', 'original_amount', 'original_currency_code',
        ],
        'person': [
            'party_type', 'legal_name', 'birth_date', 'address_line', 'suburb', 'state', 'postcode', 'country', 'abn',
            'acn', 'phone', 'email', 'occupation', 'citizenship_country', 'id_type', 'id_number', 'id_issuer',
            'id_country', 'is_signatory', 'is_express_trust', 'trust_type', 'is_conductor', 'authority', 'is_recipient',
        ],
    }) }}
{% endmacro %}


{#- In a select list: one row for each of these columns, as a struct of `key` and its text. -#}
{% macro each_fact(columns, of) -%}
    {%- set texts = [] -%}
    {%- for name in columns -%}
        {%- set value = of ~ '.' ~ name -%}
        {%- do texts.append((name, fincrime.amount_words(value) if name.endswith(('amount', 'rate')) else value)) -%}
    {%- endfor -%}
    {%- if target.type == 'spark' -%}
        explode(array({% for name, text in texts -%}
            named_struct('key', '{{ name }}', 'value', cast({{ text }} as string)){{ ',' if not loop.last }}
        {%- endfor %}))
    {%- else -%}
        unnest([{% for name, text in texts %}{'key': '{{ name }}', 'value': cast({{ text }} as string)},{% endfor %}])
    {%- endif -%}
{%- endmacro %}
