{{ config(materialized='view') }}

-- A transaction is the rows of one id, or a row that only shares the id. Each duty that it may have is a subject.
with verdicts as (
    select
        *,
        case outcome when 'REPORTABLE' then 1 when 'UNRESOLVED' then 2 else 3 end as gravity
    from {{ ref('int_verdicts') }}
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
        bool_and(standing = 'REJECTED') as is_only_rejected
    from verdicts
    group by transaction_id, apart_row_id, report_type, duty, is_cash
),

-- In New Zealand, cash and wires are two kinds of one report, and a wire paid for in cash owes both.
kinds as (
    select
        *,
        min(gravity) over one_transaction as transaction_gravity,
        min(first_row_id) over one_transaction as transaction_row_id,
        row_number() over (partition by transaction_id, apart_row_id, report_type order by gravity asc, is_cash desc)
        > 1
        and gravity < 3 and not bool_and(is_only_rejected) over one_transaction as is_second_kind
    from duties
    window one_transaction as (partition by transaction_id, apart_row_id, report_type)
),

-- Of the transactions that share an id, the one that most needs a report is called by it.
named as (
    select
        *,
        case
            when
                transaction_id is not null and 1 = dense_rank() over (
                    partition by transaction_id, report_type
                    order by transaction_gravity asc, apart_row_id asc nulls first
                )
                then transaction_id
            else {{ row_name(
                batch_of('coalesce(apart_row_id, transaction_row_id)'),
                source_row_of('coalesce(apart_row_id, transaction_row_id)')
            ) }}
        end as transaction_name
    from kinds
)

select
    verdicts.*,
    concat(
        named.transaction_name,
        case when not named.is_second_kind then '' when named.is_cash then ':CASH' else ':WIRE' end
    )
        as subject_id
from verdicts
inner join named
    on
        coalesce(verdicts.transaction_id, '') = coalesce(named.transaction_id, '')
        and coalesce(verdicts.apart_row_id, 0) = coalesce(named.apart_row_id, 0)
        and verdicts.duty = named.duty
