{{ config(materialized='restated', meta={'restate_by': 'batch_id'}) }}

with new_batches as (
    select max(batch_id) as batch_id from {{ source('landing', 'batches') }}
    where {{ restating_batch() }}
),

-- A first version reaches back to the beginning. A day's margin covers a date that is local to a branch.
changed_subjects as (
    {% for feed, subject in {'accounts': 'account', 'parties': 'party', 'branches': 'branch'}.items() %}
        select
            '{{ subject }}_id' as subject,
            {{ subject }}_id as id,
            effective_from - interval 1 day as changed_from
        from {{ ref('stg_' ~ feed) }}
        where outcome = 'ACCEPTED' and {{ restating_batch() }}
        union all
        select
            '{{ subject }}_id' as subject,
            {{ subject }}_id as id,
            valid_from as changed_from
        from {{ ref('int_' ~ subject ~ '_versions') }}
        where {{ restating_batch('facts_batch_id') }}
        union all
    {% endfor %}
    select
        'account_id' as subject,
        account_id as id,
        {{ start_of_time() }} as changed_from
    from {{ ref('int_account_zones') }}
    where {{ restating_batch() }}
    union all
    -- A dated holding can change which of an account's undated ones are its first.
    select
        'account_id' as subject,
        account_id as id,
        case
            when
                valid_from is null or account_id in (
                    select undated.account_id from {{ ref('int_holding_events') }} as undated
                    where not undated.is_dated and undated.happened_at > {{ start_of_time() }}
                )
                then {{ start_of_time() }}
            else valid_from - interval 2 days
        end as changed_from
    from {{ ref('stg_account_holders') }}
    where outcome = 'ACCEPTED' and {{ restating_batch() }}
),

-- Reports name an account's holders, and its branch says which country it is in. A change to either is a change to it.
changes as (
    select * from changed_subjects
    union all
    select
        'account_id' as subject,
        holders.account_id as id,
        parties.changed_from
    from changed_subjects as parties
    inner join {{ ref('stg_account_holders') }} as holders on parties.id = holders.party_id
    where parties.subject = 'party_id'
    union all
    select
        'account_id' as subject,
        accounts.account_id as id,
        branches.changed_from
    from changed_subjects as branches
    inner join {{ ref('stg_accounts') }} as accounts on branches.id = accounts.branch_id
    where branches.subject = 'branch_id'
    union all
    select
        'any' as subject,
        null as id,
        changed_from - interval 1 day as changed_from
    from {{ ref('int_snapshot_drops') }}
    where {{ restating_batch('changed_batch_id') }}
    union all
    -- Whether a branch abroad is a sign depends on the other branches.
    select
        'any' as subject,
        null as id,
        {{ start_of_time() }} as changed_from
    from {{ ref('int_branch_versions') }} as branches
    cross join {{ ref('int_settings') }} as settings
    having
        bool_or(branches.country <> settings.jurisdiction)
        and bool_or({{ restating_batch('branches.facts_batch_id') }})
)

select
    changes.subject,
    changes.id,
    min(changes.changed_from) as changed_from,
    new_batches.batch_id
from changes
cross join new_batches
group by changes.subject, changes.id, new_batches.batch_id
