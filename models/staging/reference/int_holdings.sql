with filled as (
    select
        account_id,
        party_id,
        is_ending,
        happened_at as starts_at,
        bool_or(is_dated) over at_once as is_dated,
        min(content_batch_id) over at_once as first_batch_id,
        {{ last_stated('holder_type', 'not is_ending and not ' ~ lists('unstated', "'holder_type'"), 'so_far') }}
            as holder_type,
        {{ last_stated('is_signatory', 'not is_ending and not ' ~ lists('unstated', "'is_signatory'"), 'so_far') }}
            as is_signatory,
        {{ last_stated('valid_to', 'not is_ending and not ' ~ lists('unstated', "'valid_to'"), 'this_start') }}
            as stated_to,
        lead(happened_at) over (partition by account_id, party_id order by happened_at, row_id) as next_at
    from {{ ref('int_holding_events') }}
    window
        at_once as (partition by account_id, party_id, happened_at),
        this_start as (partition by account_id, party_id, happened_at order by row_id rows unbounded preceding),
        so_far as (partition by account_id, party_id order by happened_at, row_id rows unbounded preceding)
),

-- A holding that ends where it starts never applied, which is how a mistaken one is withdrawn.
periods as (
    select
        *,
        least(stated_to, next_at, {{ end_of_time() }}) as ends_at,
        {{ fingerprint(['holder_type', 'coalesce(is_signatory, true)']) }} as terms
    from filled
    where not is_ending and starts_at < least(stated_to, next_at, {{ end_of_time() }})
),

-- A snapshot or an update that says the same again carries the holding on.
marked as (
    select
        *,
        is_dated or not coalesce(lag(ends_at) over in_time = starts_at and lag(terms) over in_time = terms, false)
            as is_new
    from periods
    window in_time as (partition by account_id, party_id order by starts_at)
),

numbered as (
    select
        *,
        count(case when is_new then 1 end) over (partition by account_id, party_id order by starts_at) as turn
    from marked
),

holdings as (
    select
        account_id,
        party_id,
        turn,
        max(holder_type) as holder_type,
        bool_and(coalesce(is_signatory, true)) as is_signatory,
        bool_or(is_dated) as is_dated,
        min(starts_at) as starts_at,
        max(ends_at) as valid_to,
        min_by(first_batch_id, starts_at) as first_batch_id
    from numbered
    group by account_id, party_id, turn
),

parties as (
    select
        account_id,
        min(starts_at) as starts_at,
        min(case when holder_type in ('PRIMARY', 'OWNER') then 1 when holder_type is null then 2 else 3 end) as standing
    from holdings
    group by account_id, party_id
),

-- An account begins with its first owner. Someone who joined or signed earlier shows only that we heard of it late.
accounts as (
    select
        account_id,
        coalesce(
            min(case when standing = 1 then starts_at end),
            min(case when standing = 2 then starts_at end),
            min(starts_at)
        ) as starts_at
    from parties
    group by account_id
),

opening_days as (
    select
        holdings.*,
        case
            when holdings.turn = 1 and accounts.starts_at > {{ start_of_time() }} then
            {{ to_utc(
                local_date('accounts.starts_at', 'coalesce(zones.time_zone, settings.time_zone)'),
                'coalesce(zones.time_zone, settings.time_zone)'
            ) }}
        end as day_starts_at
    from holdings
    inner join accounts on holdings.account_id = accounts.account_id
    cross join {{ ref('int_settings') }} as settings
    left join {{ ref('int_account_zones') }} as zones on holdings.account_id = zones.account_id
),

-- An account's first holders hold it from the start of that day, since a transaction may have only a date. If only a
-- snapshot or a commit dated them, they held it before then too.
reaching as (
    select
        *,
        case
            when not coalesce(starts_at >= day_starts_at and starts_at < day_starts_at + interval 1 day, false)
                then starts_at
            when is_dated then day_starts_at
            else {{ start_of_time() }}
        end as valid_from
    from opening_days
)

select
    account_id,
    party_id,
    holder_type,
    holder_type is null
    or holder_type not in (select signers.holder_type from {{ ref('non_holder_types') }} as signers) as is_holder,
    is_signatory,
    valid_from,
    valid_to,
    case when is_dated then starts_at else valid_from end as stated_from,
    first_batch_id
from reaching
