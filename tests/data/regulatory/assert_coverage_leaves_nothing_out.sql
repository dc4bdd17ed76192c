-- Starts from every source row, current, replaced or rejected, and reads only what that row plainly says.
with source_rows as (
    select
        staged.transaction_id,
        staged.batch_id,
        staged.source_row,
        staged.status,
        staged.business_date,
        staged.cash_amount,
        case
            when staged.currency_code <> settings.reporting_currency_code then null
            when staged.cash_amount > 0 then staged.cash_amount
            when staged.transaction_type like 'CASH%' or staged.transaction_type like 'ATM%' then abs(staged.amount)
            when staged.payment_method = 'CASH' then abs(staged.amount)
        end as home_cash,
        case when staged.currency_code = settings.reporting_currency_code then abs(staged.amount) else 0 end
            as home_amount,
        coalesce(split_part(staged.transaction_type, '_', 1) in ('CASH', 'ATM'), true) as has_cash_or_no_type,
        coalesce(split_part(staged.transaction_type, '_', 1) in ('SWIFT', 'WIRE'), true) as has_wire_or_no_type,
        staged.transaction_type is not null as has_type,
        staged.payer_country <> settings.jurisdiction as is_from_abroad,
        staged.payee_country <> settings.jurisdiction as is_to_abroad
    from {{ ref('int_transaction_rows') }} as staged
    cross join {{ ref('int_settings') }} as settings
    where
        {{ audited('int_assessments', 'staged.business_date') }}
        and (
            coalesce(split_part(staged.transaction_type, '_', 1) in ('CASH', 'ATM', 'SWIFT', 'WIRE'), true)
            or staged.cash_amount > 0 or staged.payment_method = 'CASH'
        )
        and coalesce(staged.business_date >= settings.reporting_from, true)
        and coalesce(staged.amount, 1) <> 0 and coalesce(staged.problems, '') not like 'malformed_row%'
),

raised as (
    select
        source_rows.*,
        duties.report_type,
        duties.covers,
        coalesce(source_rows.transaction_id, {{ row_name('source_rows.batch_id', 'source_rows.source_row') }}) as name,
        source_rows.status not in ('FAILED', 'CANCELLED') and case duties.covers
            when 'CASH' then source_rows.home_cash >= duties.most_threshold
            else
                source_rows.has_type and (source_rows.is_from_abroad or source_rows.is_to_abroad)
                and source_rows.home_amount >= duties.most_threshold
        end as is_plainly_reportable
    from source_rows
    inner join (
        select
            report_type,
            covers,
            max(threshold) as most_threshold
        from {{ ref('int_duties') }}
        group by report_type, covers
    ) as duties
        on
            (duties.covers = 'CASH' and (source_rows.has_cash_or_no_type or source_rows.home_cash > 0))
            or (duties.covers = 'TRANSFER' and source_rows.has_wire_or_no_type)
),

-- The most that coverage says for each id, and the evidence that any of its rows gives.
answers as (
    select
        report_type,
        coalesce(transaction_id, {{ row_name('batch_id', 'source_row') }}) as name,
        bool_or(outcome <> 'NOT_REPORTABLE' or reason in ('EXEMPT', 'REVIEWED', 'STRUCK_OUT', 'BEFORE_CUTOVER'))
            as is_answered,
        bool_or(reason = 'NOT_COMPLETED') as was_stopped,
        bool_or(reason = 'BOTH_SIDES_OVERSEAS') as is_all_overseas
    from {{ ref('coverage') }}
    group by report_type, coalesce(transaction_id, {{ row_name('batch_id', 'source_row') }})
),

evidence as (
    select
        transaction_id,
        bool_or(cash_amount is not null) as has_stated_cash,
        count(*) as row_count
    from {{ ref('int_transaction_rows') }}
    where
        transaction_id in (
            select raised.transaction_id from raised
            left join answers on raised.report_type = answers.report_type and raised.name = answers.name
            where not coalesce(answers.is_answered, false) and (raised.is_plainly_reportable or answers.name is null)
        )
    group by transaction_id
)

select
    raised.report_type,
    raised.transaction_id,
    raised.batch_id,
    raised.source_row
from raised
left join answers on raised.report_type = answers.report_type and raised.name = answers.name
left join evidence on raised.transaction_id = evidence.transaction_id
where
    case
        -- A row that raises no duty may give way to another state, but one that stands alone is listed.
        when
            not coalesce(raised.is_plainly_reportable, false)
            then answers.name is null and coalesce(evidence.row_count, 1) = 1
        when answers.is_answered then false
        when answers.was_stopped and raised.status in ('PENDING', 'AUTHORISED', 'UNDER_REVIEW') then false
        when raised.covers = 'CASH' then raised.cash_amount > 0 or not coalesce(evidence.has_stated_cash, false)
        else not coalesce(answers.is_all_overseas, false)
    end
