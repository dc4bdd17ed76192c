-- Starts from the source rows, so that it also sees those that never reached the fact.
with in_scope as (
    select
        staged.row_id,
        staged.batch_id,
        staged.source_row,
        staged.transaction_id,
        staged.transaction_type is null or staged.cash_amount <> 0
        or split_part(staged.transaction_type, '_', 1) in ('CASH', 'ATM') as may_be_cash,
        staged.transaction_type is null or staged.transaction_type in ('SWIFT_TRANSFER', 'WIRE_TRANSFER')
        or (
            split_part(staged.transaction_type, '_', 1) not in ('CASH', 'ATM', 'EFTPOS')
            and (staged.payer_country <> settings.jurisdiction or staged.payee_country <> settings.jurisdiction)
        ) as may_cross
    from {{ ref('stg_transactions') }} as staged
    cross join {{ ref('int_settings') }} as settings
    where {{ audited('int_assessments', 'staged.business_date') }}
),

standing as (
    select row_id from {{ ref('fct_transactions') }}
    where {{ audited('int_assessments') }}
    union all
    select row_id from {{ ref('quarantine') }}
    where not is_corrected
),

duties as (
    select distinct
        report_type,
        covers
    from {{ ref('int_duties') }}
),

expected as (
    select
        duties.report_type,
        coalesce(in_scope.transaction_id, {{ row_name('in_scope.batch_id', 'in_scope.source_row') }}) as subject_id
    from in_scope
    inner join standing on in_scope.row_id = standing.row_id
    cross join duties
    where
        (in_scope.may_be_cash or in_scope.may_cross)
        and case duties.covers when 'CASH' then in_scope.may_be_cash when 'TRANSFER' then in_scope.may_cross end
)

select expected.*
from expected
where not exists (
    select 1 from {{ ref('coverage') }} as coverage
    where coverage.subject_id = expected.subject_id and coverage.report_type = expected.report_type
)
