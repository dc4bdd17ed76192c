-- Payments bounce all the time at a healthy bank. A day's hits are excused where they come to nothing without those.
with hits as (
    select
        hits.*,
        parameters.min_count,
        parameters.excuse_ordinary
    from {{ ref('int_rule_hits') }} as hits
    inner join {{ ref('parameters') }} as parameters
        on
            hits.rule_code = parameters.rule_code and hits.transaction_type = parameters.transaction_type
            and hits.channel = parameters.channel and {{ in_force('parameters', 'hits.business_date') }}
    where hits.rule_code in ('FAILED_ATTEMPTS', 'RESTRICTED_ACCOUNT')
),

judged as (
    select distinct
        hits.rule_code,
        hits.subject,
        hits.business_date,
        hits.transaction_id,
        hits.evidence_date,
        hits.min_count,
        facts.amount,
        hits.transaction_type = 'EFTPOS' as is_card,
        coalesce(
            hits.excuse_ordinary = 1
            and (facts.status in ('FAILED', 'CANCELLED', 'REVERSED') or facts.is_reversal or facts.is_reversed)
            and coalesce(accounts.account_status not in ('FROZEN', 'SUSPENDED'), true)
            and case
                when hits.transaction_type in ('DIRECT_DEBIT', 'CHEQUE') then true
                when hits.transaction_type in ('EFTPOS', 'ATM_WITHDRAWAL') then hits.reporting_amount < 1000
                -- Pay that was sent to a closed account, or its return.
                else
                    (accounts.account_status = 'CLOSED' or hits.evidence_date > accounts.closed_date)
                    and (facts.is_reversal or facts.status = 'REVERSED' or hits.credit_account_id = hits.account_id)
            end,
            false
        ) as is_bounce
    from hits
    inner join {{ ref('fct_transactions') }} as facts on hits.transaction_id = facts.transaction_id
    left join {{ ref('int_account_versions') }} as accounts
        on
            accounts.account_key = case
                when hits.account_id = facts.debit_account_id then facts.debit_account_key
                else facts.credit_account_key
            end
),

days as (
    select
        rule_code,
        subject,
        business_date,
        coalesce(min(min_count), 1) as min_count,
        count(case when not is_bounce then 1 end) as other_count,
        count(case when is_card and evidence_date = business_date then 1 end) as decline_count,
        count(distinct case when is_card and evidence_date = business_date then amount end) as amount_count
    from judged
    group by rule_code, subject, business_date
    having bool_or(is_bounce)
)

select
    rule_code,
    subject,
    business_date
from days
where
    other_count < min_count
    -- A customer tries the same amount again. A run of declines in one day may be someone testing the card.
    and (rule_code = 'RESTRICTED_ACCOUNT' or (amount_count < min_count and decline_count < 2 * min_count))
