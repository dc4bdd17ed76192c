with sources as (
    select
        links.transaction_id,
        case
            when bool_or(links.message_kind is null) then 'CORE'
            when bool_or(links.message_kind <> 'STATEMENT') then 'MESSAGE'
            else min(message_rows.message_type)
        end as source,
        count(message_rows.row_id) as message_count
    from {{ ref('int_payment_links') }} as links
    left join {{ ref('int_message_rows') }} as message_rows on links.row_id = message_rows.row_id
    group by links.transaction_id
),

messages as (
    select * from sources
    where message_count > 0
),

transfers as (
    select transaction_type from {{ ref('transaction_types') }}
    where family = 'TRANSFER'
),

facts as (
    select
        facts.row_id,
        facts.transaction_id,
        facts.business_date,
        facts.amount,
        facts.currency_code,
        facts.transaction_type,
        reversals.transaction_id is not null as is_reversal,
        {{ uetr_key('facts.uetr') }} as uetr_key,
        coalesce(messages.source, 'CORE') as source,
        coalesce('from ' || facts.debit_account_id, 'to ' || facts.credit_account_id) as side
    from {{ ref('int_current_transactions') }} as facts
    left join {{ ref('int_reversals') }} as reversals on facts.transaction_id = reversals.transaction_id
    left join messages on facts.transaction_id = messages.transaction_id
    where
        (exists (select 1 from messages as loaded) or facts.uetr is not null)
        and facts.status not in ('FAILED', 'CANCELLED')
        and facts.transaction_type in (select transfers.transaction_type from transfers)
),

-- Each is compared with the first, so that a long run stays cheap.
same_uetr as (
    select
        row_id,
        min(row_id) over (partition by uetr_key, is_reversal) as other_row_id
    from facts
    where uetr_key is not null
),

-- A message whose side is not known to be ours may be any account's.
keyed as (
    select
        row_id,
        business_date,
        amount,
        currency_code,
        uetr_key,
        source,
        coalesce(side, '') as side
    from facts
    where side is not null or transaction_type = 'SWIFT_TRANSFER'
    union all
    select
        row_id,
        business_date,
        amount,
        currency_code,
        uetr_key,
        source,
        '' as side
    from facts
    where side is not null and source = 'CORE' and {{ is_wire('transaction_type') }}
),

-- The nth of a day's equal payments in one source is set beside the nth in another.
numbered as (
    select
        *,
        row_number() over (partition by source, side, amount, currency_code, business_date order by row_id) as place
    from keyed
    where amount in (
        select seen.amount from facts as seen
        where seen.source <> 'CORE'
    )
),

pairs as (
    select
        row_id,
        other_row_id,
        true as shares_uetr
    from same_uetr
    where row_id <> other_row_id
    union all
    select
        later.row_id,
        earlier.row_id as other_row_id,
        false as shares_uetr
    from numbered as later
    inner join numbered as earlier
        on
            later.side = earlier.side and later.amount = earlier.amount and later.currency_code = earlier.currency_code
            and later.place = earlier.place and later.row_id > earlier.row_id and later.source <> earlier.source
    cross join {{ ref('int_settings') }} as settings
    where
        (later.uetr_key is null or earlier.uetr_key is null)
        and abs({{ day_number('later.business_date') }} - {{ day_number('earlier.business_date') }})
        <= settings.duplicate_window_days
),

both_ways as (
    select * from pairs
    union distinct
    select
        other_row_id as row_id,
        row_id as other_row_id,
        shares_uetr
    from pairs
)

select
    own.row_id,
    own.transaction_id,
    own.business_date,
    other.transaction_id as twin_id,
    both_ways.shares_uetr
from both_ways
inner join facts as own on both_ways.row_id = own.row_id
inner join facts as other on both_ways.other_row_id = other.row_id
