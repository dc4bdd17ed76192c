with stated as (
    select
        'DEFAULT' as bookkeeping_config,
        ledger_event,
        {{ start_of_time() }} as valid_from,
        null as effective_date,
        side,
        ledger_account,
        external_account,
        'AMOUNT' as amount_basis,
        0 as batch_id
    from {{ ref('default_posting_rules') }}

    union all

    -- A leg that repeats an earlier file's is a duplicate row, and still part of its own file's definition.
    select
        bookkeeping_config,
        ledger_event,
        coalesce(effective_from, {{ start_of_time() }}) as valid_from,
        {{ local_date('effective_from', 'local_zone') }} as effective_date,
        side,
        ledger_account,
        external_account,
        coalesce(amount_basis, 'AMOUNT') as amount_basis,
        batch_id
    from {{ ref('stg_posting_rules') }}
    where outcome <> 'QUARANTINED'
),

definitions as (
    select
        bookkeeping_config,
        ledger_event,
        valid_from,
        {{ next_start('bookkeeping_config, ledger_event') }} as valid_to,
        max(batch_id) as batch_id
    from stated
    group by bookkeeping_config, ledger_event, valid_from
)

select
    {{ hash_key(fingerprint(['stated.bookkeeping_config', 'stated.ledger_event', microseconds('stated.valid_from')])) }}
        as definition_id,
    stated.bookkeeping_config,
    stated.ledger_event,
    cast(row_number() over (
        partition by stated.bookkeeping_config, stated.ledger_event, stated.valid_from
        order by stated.side desc, stated.ledger_account asc, stated.amount_basis asc
    ) as int) as leg_number,
    stated.side,
    stated.ledger_account,
    stated.external_account,
    stated.amount_basis,
    stated.valid_from,
    definitions.valid_to,
    {{ policy_version("'posting_rules'", 'stated') }} as policy_version
from stated
inner join definitions
    on
        stated.bookkeeping_config = definitions.bookkeeping_config
        and stated.ledger_event = definitions.ledger_event
        and stated.valid_from = definitions.valid_from
        and stated.batch_id = definitions.batch_id
