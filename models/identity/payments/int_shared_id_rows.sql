{{ config(materialized='restated', meta={'restate_by': 'business_date'}) }}

-- depends_on: {{ ref('int_changed_days') }}

-- Most ids come once, and are accepted and current without any comparison.
with repeated_ids as (
    select
        transaction_id,
        min(business_date) as first_date
    from {{ ref('int_transaction_rows') }}
    where
        not is_sighting
    {% if not restating_everything() %}
            and transaction_id in (
                select restated.transaction_id from {{ ref('int_transaction_rows') }} as restated
                where {{ restating() }}
            )
        {% endif %}
    group by transaction_id
    having count(*) > 1
),

rejections as (
    select
        row_id,
        bool_or(rule_code = 'malformed_row') as is_malformed,
        bool_or(rule_code in ('time_invalid', 'settled_before_initiated')) as is_time_doubted
    from {{ ref('int_row_findings') }}
    where severity = 'REJECT'
    group by row_id
)

select
    source_rows.row_id,
    source_rows.batch_id,
    source_rows.source_row,
    source_rows.content_batch_id,
    source_rows.facts_batch_id,
    source_rows.transaction_id,
    rejections.row_id is null as is_valid,
    coalesce(rejections.is_malformed, false) as is_malformed,
    coalesce(rejections.is_time_doubted, false) or source_rows.transaction_at is null as is_time_doubted,
    source_rows.transaction_at,
    {{ to_local('source_rows.transaction_at', 'source_rows.local_zone') }} as local_time,
    not source_rows.transaction_at_is_date as has_time_of_day,
    source_rows.recorded_at,
    source_rows.settled_at,
    source_rows.status,
    statuses.stage,
    statuses.is_in_flight,
    statuses.is_abandoned,
    source_rows.amount,
    source_rows.currency_code,
    source_rows.original_amount,
    source_rows.cash_amount,
    source_rows.payment_method,
    source_rows.transaction_type,
    types.family,
    types.cash_direction,
    source_rows.debit_account_id,
    source_rows.credit_account_id,
    source_rows.payer_id,
    source_rows.payee_id,
    source_rows.payer_country,
    source_rows.payee_country,
    coalesce(
        source_rows.payer_country <> settings.jurisdiction or source_rows.payee_country <> settings.jurisdiction, false
    ) as has_foreign_country,
    source_rows.merchant_id,
    source_rows.reference,
    source_rows.branch_id,
    -- A settled row that is sent again with only a new stamp says nothing new.
    concat(
        {{ content_hash('transactions', except=['recorded_at'], of='source_rows') }},
        coalesce(case when source_rows.status <> 'SETTLED' then cast(source_rows.recorded_at as string) end, '')
    ) as content_hash,
    source_rows.business_date
from {{ ref('int_transaction_rows') }} as source_rows
cross join {{ ref('int_settings') }} as settings
left join rejections on source_rows.row_id = rejections.row_id
left join {{ ref('transaction_statuses') }} as statuses on source_rows.status = statuses.status
left join {{ ref('transaction_types') }} as types on source_rows.transaction_type = types.transaction_type
where
    source_rows.transaction_id in (select repeated_ids.transaction_id from repeated_ids)
    and not source_rows.is_sighting
    -- This changes no result, and lets the engine skip the history before those rows.
    and source_rows.business_date >= (select min(repeated_ids.first_date) from repeated_ids)
