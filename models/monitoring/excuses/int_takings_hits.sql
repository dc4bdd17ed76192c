-- A shop's takings vary, so some fall just under the threshold. Structuring keeps to that band, or splits a day's cash.
with hits as (
    select distinct
        hits.rule_code,
        hits.subject,
        hits.business_date,
        hits.transaction_id,
        hits.evidence_date,
        hits.credit_account_id,
        parameters.min_percent,
        duties.threshold,
        facts.reporting_cash_amount,
        coalesce(
            parameters.excuse_ordinary = 1 and facts.cash_direction = 'RECEIVED' and not forms.is_individual
            and hits.party_id = facts.payee_id,
            false
        ) as is_a_business_deposit
    from {{ ref('int_rule_hits') }} as hits
    inner join {{ ref('fct_transactions') }} as facts on hits.transaction_id = facts.transaction_id
    inner join {{ ref('parameters') }} as parameters
        on
            hits.rule_code = parameters.rule_code and hits.transaction_type = parameters.transaction_type
            and hits.channel = parameters.channel and {{ in_force('parameters', 'hits.business_date') }}
    inner join {{ ref('int_duties') }} as duties
        on duties.covers = 'CASH' and {{ in_force('duties', 'hits.business_date') }}
    left join {{ ref('int_party_versions') }} as parties on facts.payee_key = parties.party_key
    left join {{ ref('party_types') }} as forms on parties.party_type = forms.party_type
    where hits.rule_code = 'STRUCTURING'
),

days as (
    select
        rule_code,
        subject,
        business_date,
        min(credit_account_id) as account_id,
        min(min_percent) as min_percent,
        min(threshold) as threshold
    from hits
    group by rule_code, subject, business_date
    having
        bool_and(is_a_business_deposit) and min(credit_account_id) = max(credit_account_id)
        and count(distinct evidence_date) = count(distinct transaction_id)
        and not bool_and(reporting_cash_amount * 10 >= threshold * 9)
),

deposits as (
    select
        credit_account_id,
        business_date,
        reporting_cash_amount
    from {{ ref('attempts') }}
    where is_live and cash_direction = 'RECEIVED' and credit_account_id in (select days.account_id from days)
),

nearby as (
    select
        days.*,
        deposits.business_date as deposit_date,
        case when deposits.reporting_cash_amount < days.threshold then deposits.reporting_cash_amount end as unreported
    from days
    inner join deposits
        on
            days.account_id = deposits.credit_account_id
            and deposits.business_date between days.business_date - 60 and days.business_date + 60
    -- Small deposits cost nothing to add, so they are no proof of a routine.
    where deposits.reporting_cash_amount * 10 >= days.threshold
)

select
    rule_code,
    subject,
    business_date
from nearby
group by rule_code, subject, business_date
having
    count(distinct deposit_date) >= 8
    and count(case when unreported * 100 >= threshold * min_percent then 1 end) * 5 <= count(*) * 3
    and count(case when unreported * 10 >= threshold * 9 then 1 end) * 10 <= count(*) * 3
