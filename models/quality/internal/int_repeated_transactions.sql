{{ config(meta={'restate_by': 'business_date'}) }}

-- depends_on: {{ ref('int_changed_days') }}

-- Most ids come once, and are accepted and current without any of the windows below.
with repeated_ids as (
    select
        transaction_id,
        min(business_date) as first_date
    from {{ ref('stg_transactions') }}
    {% if not restating_everything() %}
        where transaction_id in (
            select restated.transaction_id from {{ ref('stg_transactions') }} as restated
            where {{ restating() }}
        )
    {% endif %}
    group by transaction_id
    having count(*) > 1
),

states as (
    select
        row_id,
        batch_id,
        source_row,
        business_date,
        transaction_id,
        status,
        amount,
        recorded_at,
        settled_at,
        instructed_at,
        {{ content_hash('transactions') }} as content_hash,
        {{ fingerprint([
            'transaction_at', 'amount', 'currency_code', 'cash_amount', 'transaction_type', 'debit_account_id',
            'credit_account_id', 'payer_id', 'payee_id', 'branch_id', 'payer_country', 'payee_country',
        ]) }} as facts_hash,
        min(case when status = 'SETTLED' and amount <> 0 then row_id end) over (partition by transaction_id)
            as settled_row_id
    from {{ ref('int_valid_transactions') }}
    where
        transaction_id in (select repeated_ids.transaction_id from repeated_ids)
        -- This changes no result, and lets the engine skip the history before those rows.
        and business_date >= (select min(repeated_ids.first_date) from repeated_ids)
),

compared as (
    select
        states.*,
        settled.batch_id as settled_batch_id,
        settled.source_row as settled_source_row,
        min(states.row_id) over (partition by states.content_hash) as first_row_id,
        case
            when states.status = 'SETTLED' then false
            when states.recorded_at is not null
                then states.recorded_at < coalesce(settled.recorded_at, settled.settled_at)
            -- With no time to go by, only a stage on the way to this very settlement came before it.
            else statuses.is_in_flight and states.facts_hash = settled.facts_hash
        end as precedes_settlement
    from states
    inner join {{ ref('transaction_statuses') }} as statuses on states.status = statuses.status
    left join states as settled on states.settled_row_id = settled.row_id
),

judged as (
    select
        *,
        case
            when first_row_id > settled_row_id and not precedes_settlement then 'QUARANTINED'
            when row_id > first_row_id then 'DUPLICATE'
            else 'ACCEPTED'
        end as outcome,
        -- A state with no time is at least as new as those loaded before it.
        coalesce(
            recorded_at, max(recorded_at) over (partition by transaction_id order by row_id), {{ start_of_time() }}
        ) as as_of
    from compared
)

select
    row_id,
    batch_id,
    transaction_id,
    outcome,
    outcome = 'ACCEPTED' and 1 = row_number() over (
        partition by transaction_id
        order by
            outcome = 'ACCEPTED' and amount <> 0 desc,
            coalesce(row_id = settled_row_id, false) desc,
            as_of desc,
            row_id desc
    ) as is_current,
    min(case when outcome = 'ACCEPTED' then instructed_at end)
        over (partition by transaction_id)
        as first_instructed_at,
    min(batch_id) over (partition by facts_hash, transaction_id) as facts_batch_id,
    settled_batch_id,
    settled_source_row,
    business_date
from judged
