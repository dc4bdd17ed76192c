{{ config(materialized='restated', meta={'restate_by': 'business_date'}) }}

{% set attempts = '(' ~ monitored('SANCTIONED_PARTY', ref('attempts')) ~ ')' %}

with matched as (
    select * from {{ ref('int_party_versions') }}
    where sanctions_status in ('POTENTIAL_MATCH', 'CONFIRMED_MATCH')
),

-- A party acts by being named, or through any account that they hold, jointly or not.
reaches as (
    select
        'party' as kind,
        party_id as id,
        party_id,
        sanctions_status,
        valid_from,
        valid_to
    from matched
    union all
    select
        'account' as kind,
        holdings.account_id as id,
        matched.party_id,
        matched.sanctions_status,
        greatest(matched.valid_from, holdings.valid_from) as valid_from,
        least(matched.valid_to, holdings.valid_to) as valid_to
    from matched
    inner join {{ ref('int_holdings') }} as holdings on matched.party_id = holdings.party_id
),

involved as (
    {% for role in ['payer_id', 'payee_id', 'initiator_id', 'conductor_id', 'debit_account_id', 'credit_account_id'] %}
        select
            attempts.business_date,
            attempts.transaction_id,
            attempts.reporting_amount,
            attempts.reporting_currency_code,
            reaches.party_id,
            reaches.sanctions_status,
            {% if role in ('payee_id', 'credit_account_id') %}
                coalesce(attempts.credit_account_id, attempts.debit_account_id)
            {% else %}
                coalesce(attempts.debit_account_id, attempts.credit_account_id)
            {% endif %} as account_id
        from {{ attempts }} as attempts
        inner join reaches on attempts.{{ role }} = reaches.id and {{ in_force('reaches', 'attempts.transaction_at') }}
        where reaches.kind = '{{ "account" if "account" in role else "party" }}'
        {{ 'union distinct' if not loop.last }}
    {% endfor %}
)

select
    'SANCTIONED_PARTY' as rule_code,
    business_date,
    party_id,
    account_id,
    transaction_id,
    case when sanctions_status = 'CONFIRMED_MATCH' then 100 else 75 end as score,
    concat(
        'Party ', party_id, ', a ', lower(replace(sanctions_status, '_', ' ')),
        ' on a sanctions list, took part in a transaction of ',
        {{ total_words('reporting_amount') }}, '.'
    ) as reason
from involved
