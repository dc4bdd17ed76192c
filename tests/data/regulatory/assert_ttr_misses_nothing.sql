-- Worked out again from the fact, by another route than the report's.
select facts.transaction_id
from {{ ref('fct_transactions') }} as facts
inner join {{ ref('int_duties') }} as duties on duties.duty = 'TTR' and {{ in_force('duties', 'facts.business_date') }}
cross join {{ ref('int_settings') }} as settings
left join {{ ref('int_deleted_transactions') }} as deleted on facts.transaction_id = deleted.transaction_id
where
    facts.status not in ('FAILED', 'CANCELLED') and coalesce(facts.business_date >= settings.reporting_from, true)
    and case
        when
            facts.currency_code = facts.reporting_currency_code and facts.cash_amount is not null
            then facts.cash_amount
        when facts.cash_amount is not null then facts.reporting_cash_amount
        when
            not facts.is_reversal and split_part(facts.transaction_type, '_', 1) in ('CASH', 'ATM')
            then facts.reporting_amount
    end >= greatest(duties.threshold, 0.01)
    and not exists (
        select 1 from {{ ref('ttr') }} as ttr
        where ttr.transaction_id = facts.transaction_id
    )
    and not exists (
        select 1 from {{ ref('coverage') }} as coverage
        where
            coverage.transaction_id = facts.transaction_id and coverage.duty = 'TTR'
            and (
                coverage.reason in ('EXEMPT', 'STRUCK_OUT')
                or (
                    (facts.payment_method is not null or deleted.is_deleted or coverage.signs_against like '%branch%')
                    and (coverage.outcome = 'UNRESOLVED' or coverage.reason in ('REVIEWED', 'FILED_BY_HAND'))
                )
            )
    )
