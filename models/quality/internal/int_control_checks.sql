with files as (
    select
        *,
        lower({{ replace_all('file_name', '.*/', '') }}) as file_key
    from {{ ref('stg_batches') }}
    where voided_by_batch_id is null
),

-- Files in different folders may share a name. They load in the order of their paths.
controls as (
    select
        *,
        dense_rank() over (partition by batch_id, file_key order by file_name asc) as place_from_first,
        dense_rank() over (partition by batch_id, file_key order by file_name desc) as place_from_last
    from {{ ref('stg_control_totals') }}
    where outcome <> 'QUARANTINED' and (row_count is not null or amount_total is not null)
),

controlled as (
    select batch_id from files
    where has_trailer or own_controls is not null or file_key in (select controls.file_key from controls)
),

-- Every row counts, whatever became of it.
amounts as (
    select
        batch_id,
        amount,
        case when credit_account_id is null then -amount else amount end as net_amount
    from {{ ref('int_transaction_rows') }}
    where batch_id in (select controlled.batch_id from controlled)
    union all
    select
        batch_id,
        amount,
        amount as net_amount
    from {{ ref('stg_balance_transactions') }}
    union all
    select
        batch_id,
        balance as amount,
        balance as net_amount
    from {{ ref('stg_balances') }}
    where batch_id in (select controlled.batch_id from controlled)
),

totals as (
    select
        batch_id,
        cast(sum(amount) as decimal(30, 8)) as amount_total,
        cast(sum(abs(amount)) as decimal(30, 8)) as unsigned_total,
        cast(sum(net_amount) as decimal(30, 8)) as net_total
    from amounts
    group by batch_id
),

-- A name may be used again each day, so a control row could mean the last such file before it or the first after.
candidates as (
    select
        controls.row_id as control_row_id,
        controls.loaded_at as stated_at,
        controls.row_count as stated_row_count,
        controls.amount_total as stated_amount_total,
        lower(controls.file_name) as stated_path,
        files.batch_id,
        least(
            case
                when files.batch_id < controls.batch_id then controls.place_from_last else controls.place_from_first
            end,
            count(*) over (partition by controls.row_id, files.batch_id < controls.batch_id)
        ) as nearness_meant,
        row_number() over (
            partition by controls.row_id, files.batch_id < controls.batch_id
            order by abs(files.batch_id - controls.batch_id)
        ) as nearness
    from controls
    inner join files on controls.file_key = files.file_key
),

claims as (
    select
        control_row_id,
        stated_at,
        stated_row_count,
        stated_amount_total,
        stated_path,
        batch_id,
        cast(null as string) as fault
    from candidates
    where nearness = nearness_meant
    union all
    select
        -batch_id as control_row_id,
        loaded_at as stated_at,
        stated_row_count,
        stated_amount_total,
        null as stated_path,
        batch_id,
        case
            when not has_trailer then 'its trailer is missing or unreadable, so it may be cut short'
            else nullif(own_controls, 'MATCHED')
        end as fault
    from files
    where not has_trailer or own_controls is not null or stated_row_count is not null or stated_amount_total is not null
),

-- Senders total with signs, without them, or as credits less debits.
compared as (
    select
        claims.*,
        files.row_count,
        coalesce(totals.amount_total, 0) as amount_total,
        abs({{ microseconds('files.loaded_at') }} - {{ microseconds('claims.stated_at') }}) as time_apart,
        claims.fault is null and coalesce(claims.stated_row_count = files.row_count, true) and (
            claims.stated_amount_total is null or abs(claims.stated_amount_total) in (
                abs(coalesce(totals.amount_total, 0)),
                coalesce(totals.unsigned_total, 0),
                abs(coalesce(totals.net_total, 0))
            )
        ) as is_matched
    from claims
    inner join files on claims.batch_id = files.batch_id
    left join totals on claims.batch_id = totals.batch_id
),

assigned as (
    select * from (
        select
            *,
            row_number() over (partition by control_row_id order by is_matched desc, time_apart asc) as preference
        from compared
    ) as ranked
    where preference = 1
),

-- A later control row corrects an earlier one, but a file must also agree with its own trailer.
standing as (
    select
        *,
        row_number() over (partition by batch_id order by is_matched asc, control_row_id desc) as precedence
    from (
        select
            *,
            row_number() over (
                partition by batch_id, control_row_id < 0, stated_path order by control_row_id desc
            ) as recency
        from assigned
    ) as ranked
    where recency = 1
)

select
    batch_id,
    case when is_matched then 'MATCHED' else 'MISMATCHED' end as control_status,
    stated_row_count,
    cast(stated_amount_total as decimal(30, 8)) as stated_amount_total,
    cast(amount_total as decimal(30, 8)) as amount_total,
    case
        when fault is not null then fault
        when not is_matched then concat(
            'it should have ', concat_ws(
                ' and ',
                cast(stated_row_count as string) || ' rows',
                'a total of ' || {{ number_words('stated_amount_total') }}
            ),
            ', but has ', cast(row_count as string), ' rows and a total of ', {{ number_words('amount_total') }}
        )
    end as detail
from standing
where precedence = 1
