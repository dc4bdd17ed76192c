with messages as (
    select
        transaction_id,
        min(business_date) as business_date,
        bool_or(core_transaction_id is not null) as is_in_core,
        bool_or(message_kind <> 'STATEMENT' and message_type <> 'ABA') as is_in_a_message
    from {{ ref('payment_messages') }}
    group by transaction_id
),

coverage as (
    select * from {{ ref('coverage') }}
    where duty in ('IFTI', 'PTR_WIRE') and transaction_id is not null
),

reviews as (
    select
        transaction_id,
        max_by(reviewed_by, review_row_id) as reviewed_by
    from {{ ref('int_row_reviews') }}
    group by transaction_id
),

-- Where either source has never been loaded, its start is null and there is nothing to compare.
starts as (
    select
        (
            select min(messages.business_date) from messages
            where messages.is_in_a_message
        ) as first_message_date,
        min(business_date) as first_core_date
    from {{ ref('int_transaction_rows') }}
    where message_type is null and problems is null and exists (select 1 from messages)
),

payments as (
    select
        coverage.transaction_id,
        min(coverage.business_date) as business_date,
        bool_or(coalesce(messages.is_in_core, true)) as is_in_core,
        bool_or(coalesce(messages.is_in_a_message, false)) as is_in_a_message
    from coverage
    left join messages on coverage.transaction_id = messages.transaction_id
    where
        coverage.reason in ('CROSS_BORDER', 'EXEMPT')
        or (coverage.reason = 'BELOW_THRESHOLD' and messages.is_in_a_message)
    group by coverage.transaction_id
)

-- History from before a source began is not missing from it. A week covers the time that a payment takes.
select
    payments.transaction_id,
    payments.business_date,
    case when payments.is_in_core then 'CORE' else 'MESSAGES' end as seen_only_in,
    reviews.reviewed_by
from payments
cross join starts
left join reviews on payments.transaction_id = reviews.transaction_id
where
    payments.is_in_core <> payments.is_in_a_message
    and payments.business_date
    >= case when payments.is_in_core then starts.first_message_date else starts.first_core_date end - 7
