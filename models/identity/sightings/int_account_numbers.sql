{{ config(materialized='view') }}

with stated as (
    select * from {{ ref('stg_accounts') }}
    where outcome = 'ACCEPTED'
),

-- An account that gives no opening date is taken to open with its first row.
accounts as (
    select
        account_id,
        max_by(bsb, case when bsb is not null then row_id end) as bsb,
        max_by(currency_code, case when currency_code is not null then row_id end) as currency_code,
        coalesce(min(opened_date), cast(min(effective_from) as date)) as opened_date,
        case
            when max_by(account_status, case when account_status is not null then row_id end) = 'CLOSED'
                then cast(min(case when account_status = 'CLOSED' then effective_from end) as date) + 1
        end as closed_by_status,
        max_by(closed_date, case when closed_date is not null then row_id end) as closed_date,
        max(batch_id) as batch_id
    from stated
    group by account_id
),

numbers as (
    select distinct
        stated.account_id,
        stated.account_number,
        {{ match_key('coalesce(stated.bsb, accounts.bsb)') }} as bsb_key
    from stated
    inner join accounts on stated.account_id = accounts.account_id
),

spellings as (
    select
        numbers.account_id,
        case forms.form
            when 1 then numbers.account_id
            when 2 then numbers.account_number
            when 3 then numbers.bsb_key || {{ match_key('numbers.account_number') }}
            else numbers.bsb_key || ' ' || {{ match_key('numbers.account_number') }}
        end as spelling
    from numbers
    cross join (values (1), (2), (3), (4)) as forms (form)
)

select distinct
    {{ number_key('spellings.spelling') }} as number_key,
    accounts.account_id,
    accounts.currency_code,
    accounts.opened_date,
    coalesce(accounts.closed_date, accounts.closed_by_status) as closed_date,
    accounts.batch_id
from spellings
inner join accounts on spellings.account_id = accounts.account_id
where spellings.spelling is not null
