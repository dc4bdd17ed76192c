with stated as (
    select
        *,
        coalesce(valid_from, {{ start_of_time() }}) as held_from,
        min(content_batch_id) over (partition by account_id, party_id, valid_from) as first_batch_id,
        row_id = max(row_id) over (partition by account_id, party_id, valid_from) as is_latest
    from {{ ref('stg_account_holders') }}
    where outcome = 'ACCEPTED'
),

periods as (
    select
        account_id,
        party_id,
        holder_type,
        coalesce(
            holder_type not in (select signers.holder_type from {{ ref('non_holder_types') }} as signers), true
        ) as is_holder,
        coalesce(is_signatory, true) as is_signatory,
        held_from as valid_from,
        least(
            coalesce(valid_to, {{ end_of_time() }}), {{ next_start('account_id, party_id', 'held_from', 'row_id') }}
        ) as valid_to,
        first_batch_id
    from stated
    where is_latest
)

-- A holding that ends where it starts never applied, which is how a mistaken one is withdrawn.
select * from periods
where valid_from < valid_to
