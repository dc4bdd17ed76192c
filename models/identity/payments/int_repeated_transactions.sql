{{ config(materialized='restated', meta={'restate_by': 'business_date'}) }}

with identities as (
    select * from {{ ref('int_identities') }}
    where transaction_id in (
        select restated.transaction_id from {{ ref('int_identities') }} as restated
        where {{ restating() }}
    )
),

-- Each side of a transfer settles once. A failure after either has settled comes too late.
states as (
    select
        shared.*,
        identities.is_same_transaction,
        identities.is_other_side,
        identities.first_batch_id,
        identities.first_source_row,
        shared.is_abandoned <> lag(shared.is_abandoned) over (
            partition by shared.transaction_id, identities.is_same_transaction order by shared.row_id
        ) as is_turn,
        min(
            case
                when
                    identities.is_same_transaction and shared.status = 'SETTLED' and shared.amount <> 0
                    then shared.row_id
            end
        )
            over (partition by shared.transaction_id) as first_settled_row_id,
        min(
            case
                when
                    identities.is_same_transaction and shared.status = 'SETTLED' and shared.amount <> 0
                    then shared.row_id
            end
        )
            over (partition by shared.transaction_id, identities.is_other_side) as side_settled_row_id
    from {{ ref('int_shared_id_rows') }} as shared
    inner join identities on shared.row_id = identities.row_id
    where shared.is_valid
),

-- A retry after a failure repeats an earlier row exactly, and is still a new state.
attempts as (
    select
        *,
        case when is_abandoned then first_settled_row_id else side_settled_row_id end as settled_row_id,
        case
            when recorded_at is null and row_id < coalesce(first_settled_row_id, row_id + 1)
                then count(case when is_turn then 1 end) over (partition by transaction_id order by row_id)
        end as attempt
    from states
),

compared as (
    select
        attempts.*,
        settled.batch_id as settled_batch_id,
        settled.source_row as settled_source_row,
        settled.facts_batch_id as settled_facts_batch_id,
        case
            when attempts.attempt is null then min(attempts.row_id) over (partition by attempts.content_hash)
            else min(attempts.row_id) over (partition by attempts.content_hash, attempts.attempt)
        end as first_copy_row_id,
        case
            when attempts.status = 'SETTLED' then false
            when attempts.recorded_at is not null
                then attempts.recorded_at < coalesce(settled.recorded_at, settled.settled_at)
            -- With no time to go by, only a stage on the way to settlement came before it.
            else attempts.is_in_flight
        end as precedes_settlement
    from attempts
    left join states as settled on attempts.settled_row_id = settled.row_id
),

judged as (
    select
        *,
        case
            when not is_same_transaction then 'QUARANTINED'
            when first_copy_row_id > settled_row_id and not precedes_settlement then 'QUARANTINED'
            when row_id > first_copy_row_id then 'DUPLICATE'
            else 'ACCEPTED'
        end as own_outcome,
        -- A state with no time is at least as new as those loaded before it.
        coalesce(
            recorded_at, max(recorded_at) over (partition by transaction_id order by row_id), {{ start_of_time() }}
        ) as as_of
    from compared
),

-- A review of an id accepts the newest settled content that its maker saw, in the place of the row that they saw.
acceptances as (
    select
        judged.transaction_id,
        reviews.accepted_batch_id,
        max(judged.first_copy_row_id) as row_id
    from judged
    inner join {{ ref('int_row_reviews') }} as reviews on judged.row_id = reviews.row_id
    where reviews.accepted_batch_id > judged.settled_facts_batch_id and judged.status = 'SETTLED' and judged.amount <> 0
    group by judged.transaction_id, reviews.accepted_batch_id
),

corrections as (
    select
        acceptances.transaction_id,
        max_by(acceptances.row_id, acceptances.accepted_batch_id) as row_id,
        max_by(judged.is_other_side, acceptances.accepted_batch_id) as is_other_side,
        max_by(judged.batch_id, acceptances.accepted_batch_id) as batch_id,
        max_by(judged.source_row, acceptances.accepted_batch_id) as source_row,
        max(acceptances.accepted_batch_id) as accepted_batch_id
    from acceptances
    inner join judged on acceptances.row_id = judged.row_id
    group by acceptances.transaction_id
),

corrected as (
    select
        judged.*,
        corrections.accepted_batch_id,
        coalesce(corrections.batch_id, judged.settled_batch_id) as final_batch_id,
        coalesce(corrections.source_row, judged.settled_source_row) as final_source_row,
        coalesce(judged.row_id = corrections.row_id, false) as is_correction,
        coalesce(
            judged.status = 'SETTLED' and judged.row_id <> corrections.row_id
            and judged.is_other_side = corrections.is_other_side,
            false
        ) as is_replaced,
        case
            when accepted.row_id is null then judged.own_outcome
            when judged.row_id = accepted.row_id then 'ACCEPTED'
            else 'DUPLICATE'
        end as outcome
    from judged
    left join corrections on judged.transaction_id = corrections.transaction_id
    left join (select distinct row_id from acceptances) as accepted on judged.first_copy_row_id = accepted.row_id
),

ranked as (
    select
        *,
        row_number() over (
            partition by transaction_id
            order by
                outcome = 'ACCEPTED' and amount <> 0 desc,
                is_correction desc,
                coalesce(row_id = first_settled_row_id, false) desc,
                as_of desc,
                row_id desc
        ) as recency
    from corrected
)

select
    row_id,
    batch_id,
    transaction_id,
    outcome,
    outcome = 'ACCEPTED' and recency = 1 as is_current,
    recency,
    is_same_transaction,
    is_replaced,
    accepted_batch_id,
    case when is_same_transaction then final_batch_id else first_batch_id end as standing_batch_id,
    case when is_same_transaction then final_source_row else first_source_row end as standing_source_row,
    business_date
from ranked

union all

-- Another sighting of a payment adds no transaction.
select
    links.row_id,
    links.batch_id,
    links.transaction_id,
    'DUPLICATE' as outcome,
    false as is_current,
    null as recency,
    true as is_same_transaction,
    false as is_replaced,
    null as accepted_batch_id,
    null as standing_batch_id,
    null as standing_source_row,
    links.business_date
from {{ ref('int_payment_links') }} as links
where
    links.is_sighting and not exists (
        select 1 from {{ ref('int_row_findings') }} as findings
        where findings.row_id = links.row_id and findings.severity = 'REJECT'
    )
