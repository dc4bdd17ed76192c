{{ config(materialized='restated', meta={'restate_by': 'batch_id'}) }}

{% set account_roles = ['debit_account_id', 'credit_account_id'] %}
{% set party_roles = ['payer_id', 'payee_id', 'initiator_id', 'conductor_id'] %}

-- When this log starts afresh, its null row marks every date, so an empty table stands in for the transactions.
{% set transactions = ref('int_transaction_rows') %}
{% if restating_everything() %}
    {% set texts = account_roles + party_roles + ['branch_id', 'transaction_id', 'status'] %}
    {% set nothing = "'' as " ~ texts | join(", '' as ") ~ ', 0 as batch_id, '
        ~ start_of_time() ~ ' as transaction_at, ' ~ unknown_date() ~ ' as business_date' %}
    {% set transactions = '(select ' ~ nothing ~ ' where false)' %}
{% endif %}

with new_batches as (
    select * from {{ source('landing', 'batches') }}
    where {{ restating_batch() }}
),

changes as (
    select * from {{ ref('int_changed_subjects') }}
    where {{ restating_batch() }}
),

sweeping as (
    select min(changed_from) as changed_from from changes
    where subject = 'any'
),

-- A state can take its account, party or branch from another, and each may be a window away from the first.
mentions as (
    {% for role in account_roles + party_roles + ['branch_id'] %}
        select
            transactions.transaction_id,
            changes.changed_from
        from {{ transactions }} as transactions
        cross join {{ ref('int_settings') }} as settings
        inner join changes
            on
                transactions.{{ role }} = changes.id
                and transactions.transaction_at >= changes.changed_from
                - interval 1 day * (2 + 2 * greatest(settings.card_window_days, settings.state_window_days))
        where
            changes.subject
            = '{{ "account_id" if role in account_roles else "party_id" if role in party_roles else role }}'
        {{ 'union all' if not loop.last }}
    {% endfor %}
),

-- A new sighting of a payment, or a new account number, can change the rows that came before it.
relinked as (
    select * from {{ ref('int_payment_links') }}
    where {{ restating_batch('linked_batch_id') }} and not {{ restating_everything() }}
),

changed_ids as (
    select transactions.transaction_id
    from {{ transactions }} as transactions
    cross join sweeping
    where {{ restating_batch('transactions.batch_id') }} or transactions.transaction_at >= sweeping.changed_from
    union distinct
    select transaction_id from relinked
    union distinct
    select transaction_id from {{ ref('int_row_reviews') }}
    where {{ restating_batch('accepted_batch_id') }} and not {{ restating_everything() }}
    union distinct
    select transactions.transaction_id
    from {{ transactions }} as transactions
    inner join mentions
        on
            transactions.transaction_id = mentions.transaction_id
            and transactions.transaction_at >= mentions.changed_from
),

-- Until there is an accounts feed, every account is taken to be ours.
first_accounts as (
    select min(batch_id) as batch_id from {{ ref('stg_accounts') }}
),

candidates as (
    select * from {{ ref('int_reversal_candidates') }}
),

-- A change to either half of a pair can make or break the link, and a reversal can be reversed.
reversals as (
    select transaction_id from changed_ids
    union distinct
    select transaction_id from candidates
    where original_id in (select changed_ids.transaction_id from changed_ids)
),

affected_ids as (
    select
        transaction_id,
        false as is_original
    from reversals
    union all
    select
        transaction_id,
        false as is_original
    from candidates
    where original_id in (select reversals.transaction_id from reversals)
    union all
    select
        original_id as transaction_id,
        true as is_original
    from candidates
    where
        transaction_id in (select reversals.transaction_id from reversals)
        or transaction_id in (
            select undone.original_id from candidates as undone
            where undone.transaction_id in (select reversals.transaction_id from reversals)
        )
),

-- Filtering first keeps DuckDB from hashing every transaction for the join below.
affected_rows as (
    select * from {{ transactions }} as transactions
    where
        transaction_id in (select affected_ids.transaction_id from affected_ids)
        or (transaction_id is null and {{ restating_batch() }})
),

new_rate_days as (
    select distinct {{ local_date('rate_at', 'local_zone') }} as rate_date
    from {{ ref('stg_exchange_rates') }}
    where outcome = 'ACCEPTED' and {{ restating_batch() }}
),

touched as (
    -- Being reversed changes only `is_reversed` and the net amounts, unless a state of the original is itself REVERSED.
    select
        affected_rows.business_date,
        affected_rows.debit_account_id,
        affected_rows.credit_account_id,
        coalesce(affected_ids.is_original, false)
        and not bool_or(coalesce(affected_rows.status, '') = 'REVERSED')
            over (partition by affected_rows.transaction_id) as is_mark_only
    from affected_rows
    left join affected_ids on affected_rows.transaction_id = affected_ids.transaction_id
    union all
    select
        business_date,
        null as debit_account_id,
        null as credit_account_id,
        false as is_mark_only
    from relinked
    union all
    -- Two days' margin covers every difference between time zones.
    select
        new_rate_days.rate_date + cast(offsets.days - 2 as int) as business_date,
        null as debit_account_id,
        null as credit_account_id,
        false as is_mark_only
    from new_rate_days
    cross join {{ ref('int_dated_settings') }} as settings
    inner join range(10005) as offsets (days) on offsets.days <= settings.max_rate_age_days + 4
    union all
    select
        null as business_date,
        null as debit_account_id,
        null as credit_account_id,
        false as is_mark_only
    from first_accounts
    where {{ restating_everything() }} or {{ restating_batch() }}
),

days as (
    select
        business_date,
        bool_and(is_mark_only) as is_mark_only,
        -- Naming accounts pays for a few late rows, and not for a whole new day.
        count(*) <= 1000 and count(coalesce(debit_account_id, credit_account_id)) = count(*) as names_accounts
    from touched
    group by business_date
)

select distinct
    days.business_date,
    case
        when sides.is_debit then coalesce(touched.debit_account_id, touched.credit_account_id)
        else coalesce(touched.credit_account_id, touched.debit_account_id)
    end as account_id,
    days.is_mark_only,
    (select max(new_batches.batch_id) from new_batches) as batch_id
from days
left join touched on case when days.names_accounts then days.business_date end = touched.business_date
cross join (values (true), (false)) as sides (is_debit)
