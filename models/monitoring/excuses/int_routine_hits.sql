-- A first pay run or rent day looks like a fan, because every counterparty is new. It is excused
-- once most of it has come round again on a weekly, fortnightly or monthly cycle. A company is also
-- excused for the first five weeks of our records, before its routine can have shown itself.
with excusable as (
    select
        hits.*,
        parameters.min_count
    from {{ ref('int_rule_hits') }} as hits
    inner join {{ ref('parameters') }} as parameters
        on
            hits.rule_code = parameters.rule_code and hits.transaction_type = parameters.transaction_type
            and hits.channel = parameters.channel and {{ in_force('parameters', 'hits.business_date') }}
    where parameters.excuse_routine = 1
),

{% set route = "transaction_type, coalesce(debit_account_id, payer_id, '') as payer,
    coalesce(credit_account_id, payee_id, '') as payee" %}

evidence as (
    select distinct
        transaction_id,
        evidence_date,
        reporting_amount,
        {{ route }}
    from excusable
    where coalesce(debit_account_id, credit_account_id) is not null
),

due_again as (
    select
        evidence.*,
        evidence.evidence_date + cycles.days as due_date
    from evidence
    cross join (values (7), (14), (28), (29), (30), (31), (32), (33)) as cycles (days)
),

payments as (
    select
        business_date,
        reporting_amount,
        {{ route }}
    from {{ ref('fct_transactions') }}
    where
        transaction_type in (select evidence.transaction_type from evidence)
        and coalesce(debit_account_id, payer_id, '') in (select evidence.payer from evidence)
),

recurring as (
    select distinct due_again.transaction_id
    from payments as later
    inner join due_again
        on
            later.transaction_type = due_again.transaction_type and later.business_date = due_again.due_date
            and later.payer = due_again.payer and later.payee = due_again.payee
    where later.reporting_amount * 100 between due_again.reporting_amount * 80 and due_again.reporting_amount * 125
),

companies as (
    select distinct holdings.account_id
    from {{ ref('int_holdings') }} as holdings
    inner join {{ ref('int_party_versions') }} as parties on holdings.party_id = parties.party_id
    inner join {{ ref('party_types') }} as forms on parties.party_type = forms.party_type
    where holdings.is_holder and not forms.is_individual
),

records as (
    select min(business_date) as start_date from {{ ref('fct_transactions') }}
)

select
    excusable.rule_code,
    excusable.subject,
    excusable.business_date
from excusable
cross join records
left join recurring on excusable.transaction_id = recurring.transaction_id
left join companies on excusable.account_id = companies.account_id
group by excusable.rule_code, excusable.subject, excusable.business_date
having
    count(recurring.transaction_id) * 3 >= count(*) * 2
    -- What is left once the routine is taken out would not have been enough.
    or (
        count(recurring.transaction_id) * 3 >= count(*)
        and count(*) - count(recurring.transaction_id) < min(excusable.min_count)
    )
    or bool_and(companies.account_id is not null and excusable.business_date < records.start_date + 35)
    -- One leg of a customer's transfer between their own accounts has nobody on its other side.
    or bool_and(
        excusable.transaction_type = 'INTERNAL_TRANSFER'
        and (excusable.debit_account_id is null or excusable.credit_account_id is null)
        and coalesce(excusable.payer_id = excusable.payee_id, true) and excusable.rule_code = 'RAPID_MOVEMENT'
    )
