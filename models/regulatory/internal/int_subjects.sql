-- A transaction is the rows of one id, or a row that only shares the id. Each duty that it may have is a subject.
with verdicts as (
    select
        *,
        case outcome when 'REPORTABLE' then 1 when 'UNRESOLVED' then 2 else 3 end as gravity
    from {{ ref('int_verdicts') }}
),

-- The filing that fixed each name. Earlier releases moved names, so the last of their filings does.
filings as (
    select * from (
        select
            *,
            row_number() over (
                partition by report_type, subject_id
                order by case when release is null then -row_id else row_id end
            ) as precedence
        from {{ ref('int_filing_events') }}
    ) as ranked
    where precedence = 1
),

duties as (
    select
        transaction_id,
        apart_row_id,
        report_type,
        duty,
        is_cash,
        min(gravity) as gravity,
        min(row_id) as first_row_id,
        min({{ batch_of('row_id') }}) as first_batch_id,
        bool_and(standing = 'REJECTED') as is_only_rejected
    from verdicts
    group by transaction_id, apart_row_id, report_type, duty, is_cash
),

states as (
    select
        transaction_id,
        min(row_id) as first_row_id
    from {{ ref('int_repeated_transactions') }}
    where outcome = 'ACCEPTED'
    group by transaction_id
),

transactions as (
    select
        duties.*,
        min(duties.gravity) over one_transaction as transaction_gravity,
        bool_and(duties.is_only_rejected) over one_transaction as is_all_rejected,
        count(*) over one_transaction > 1 as has_both_kinds,
        coalesce(duties.apart_row_id, states.first_row_id, min(duties.first_row_id) over one_transaction) as place_id,
        least(min(duties.first_batch_id) over one_transaction, case
            when duties.apart_row_id is null then {{ batch_of('states.first_row_id') }}
        end) as transaction_batch_id
    from duties
    left join states on duties.transaction_id = states.transaction_id
    window one_transaction as (partition by duties.transaction_id, duties.apart_row_id, duties.report_type)
),

-- Of the transactions that share an id, the one that was filed under it keeps it. Until then, the one that most
-- needs a report is called by it.
named as (
    select
        transactions.*,
        case
            when
                transactions.transaction_id is not null and 1 = dense_rank() over (
                    partition by transactions.transaction_id, transactions.report_type
                    order by
                        coalesce(case
                            when filings.report_hash is not null then transactions.apart_row_id is null
                            else
                                transactions.transaction_gravity < 3
                                and transactions.transaction_batch_id <= filings.seen_batch_id
                        end, false) desc,
                        transactions.transaction_gravity asc, transactions.apart_row_id asc nulls first
                )
                then transactions.transaction_id
            else {{ place_of('coalesce(returned.naming_row_id, transactions.place_id)') }}
        end as transaction_name
    from transactions
    left join filings
        on transactions.transaction_id = filings.subject_id and transactions.report_type = filings.report_type
    left join {{ ref('int_returned_rows') }} as returned on transactions.place_id = returned.row_id and returned.is_live
),

-- In New Zealand, cash and wires are two kinds of one report, and a wire paid for in cash owes both.
cash_added as (
    select
        shared.transaction_id,
        min(shared.content_batch_id) as first_batch_id,
        min(case
            when shared.cash_amount > 0 or shared.family = 'CASH' or shared.payment_method like '%CASH%'
                then shared.content_batch_id
        end) as cash_batch_id
    from {{ ref('int_shared_id_rows') }} as shared
    where
        shared.transaction_id in (
            select named.transaction_id from named
            where named.has_both_kinds
        )
    group by shared.transaction_id
),

-- The kind that had the name first keeps it. If they came together, cash has it.
kinds as (
    select
        named.*,
        case
            when as_wire.subject_id is not null then true
            when as_cash.subject_id is not null then false
            when contains(bare.facts, '"duty":"PTR_') then contains(bare.facts, '"duty":"PTR_CASH"')
            when
                cash_added.cash_batch_id > cash_added.first_batch_id
                and (batches.release is not null or bare.seen_batch_id < cash_added.cash_batch_id)
                then false
            else first_value(named.is_cash) over (
                partition by named.transaction_name, named.report_type order by named.gravity asc, named.is_cash desc
            )
        end as is_name_for_cash
    from named
    left join filings as bare on named.transaction_name = bare.subject_id and named.report_type = bare.report_type
    left join filings as as_wire
        on named.transaction_name || ':WIRE' = as_wire.subject_id and named.report_type = as_wire.report_type
    left join filings as as_cash
        on named.transaction_name || ':CASH' = as_cash.subject_id and named.report_type = as_cash.report_type
    left join cash_added
        on named.has_both_kinds and named.apart_row_id is null and named.transaction_id = cash_added.transaction_id
    left join {{ source('landing', 'batches') }} as batches on cash_added.cash_batch_id = batches.batch_id
)

select
    verdicts.*,
    concat(kinds.transaction_name, case
        when kinds.is_cash = kinds.is_name_for_cash or kinds.gravity = 3 or kinds.is_all_rejected then ''
        when kinds.is_cash then ':CASH'
        else ':WIRE'
    end) as subject_id
from verdicts
inner join kinds
    on
        coalesce(verdicts.transaction_id, '') = coalesce(kinds.transaction_id, '')
        and coalesce(verdicts.apart_row_id, 0) = coalesce(kinds.apart_row_id, 0)
        and verdicts.duty = kinds.duty
