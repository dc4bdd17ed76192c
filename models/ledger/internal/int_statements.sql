with balances as (
    select * from {{ ref('stg_balances') }}
    where statement_id is not null and outcome = 'ACCEPTED'
),

first_entries as (
    select
        statement_id,
        min(business_date) as first_date
    from {{ ref('int_message_rows') }}
    group by statement_id
),

statements as (
    select
        statement_id,
        min(balance_id) as account_number,
        min_by(currency_code, row_id) as currency_code,
        min(batch_id) as batch_id,
        min(case when statement_side = 'OPENING' then row_id end) as opening_row_id,
        min(case when statement_side = 'OPENING' then balance_date end) as opening_date,
        min(case when statement_side = 'OPENING' then balance end) as opening,
        min(case when statement_side = 'CLOSING' then row_id end) as closing_row_id,
        min(case when statement_side = 'CLOSING' then balance_date end) as closing_date,
        min(case when statement_side = 'CLOSING' then balance end) as closing
    from balances
    group by statement_id
),

-- A balance closes its day, but banks date an opening on the day before its entries or on the same one.
dated as (
    select
        statements.*,
        coalesce(statements.closing_date, statements.opening_date) as business_date,
        {{ number_key('statements.account_number') }} as number_key,
        least(statements.opening_date, first_entries.first_date - 1, statements.closing_date - 1) as opened_after,
        case
            when
                min(statements.currency_code) over one_number = max(statements.currency_code) over one_number
                then statements.account_number
            else concat(statements.account_number, ' ', statements.currency_code)
        end as balance_id
    from statements
    left join first_entries on statements.statement_id = first_entries.statement_id
    window one_number as (partition by statements.account_number)
),

-- A statement or page that opens on another's closing balance carries on from it.
steps as (
    select
        earlier.statement_id as earlier_id,
        later.statement_id as later_id,
        earlier.closing_date,
        earlier.closing_date = later.closing_date as is_same_day
    from dated as later
    inner join dated as earlier on later.balance_id = earlier.balance_id and later.opening = earlier.closing
    where
        earlier.closing_date between later.opened_after and greatest(later.opening_date, later.opened_after + 1)
        and earlier.closing_date <= later.closing_date
        and (
            earlier.closing_row_id < later.opening_row_id or earlier.closing_date < later.closing_date
            or (earlier.batch_id <> later.batch_id and earlier.opening <> later.closing)
        )
),

numbers as (
    {{ numbered_accounts('dated') }}
),

followed as (
    select
        later_id,
        max(closing_date) as closing_date
    from steps
    group by later_id
)

select
    dated.statement_id,
    dated.balance_id,
    coalesce(numbers.account_id, dated.account_number) as account_id,
    case when followed.later_id is null then dated.opening_row_id end as opening_row_id,
    coalesce(followed.closing_date, dated.opened_after) as opened_after,
    case
        when
            dated.statement_id not in (
                select steps.earlier_id from steps
                where steps.is_same_day
            )
            then dated.closing_row_id
    end as closing_row_id,
    dated.closing_date,
    dated.currency_code
from dated
left join followed on dated.statement_id = followed.later_id
left join numbers
    on
        dated.number_key = numbers.number_key and dated.business_date = numbers.business_date
        and dated.currency_code = numbers.currency_code
