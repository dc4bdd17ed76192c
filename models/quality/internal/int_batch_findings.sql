with marked as (
    select
        batch_id,
        rule_code,
        count(*) as marked_count,
        max(policy_version) as policy_version
    from {{ ref('int_transaction_flags') }}
    where rule_code in ('provenance_missing', 'account_unknown', 'party_unknown', 'branch_unknown', 'party_missing')
    group by all
),

facts as (
    select
        batch_id,
        count(*) as fact_count
    from {{ ref('fct_transactions') }}
    group by batch_id
),

absent_feeds as (
    select
        'account_unknown' as rule_code,
        'accounts' as feed
    where not exists (select 1 from {{ ref('int_account_versions') }})
    union all
    select
        'party_unknown' as rule_code,
        'parties' as feed
    where not exists (select 1 from {{ ref('int_party_versions') }})
    union all
    select
        'branch_unknown' as rule_code,
        'branches' as feed
    where not exists (select 1 from {{ ref('int_branch_versions') }})
)

select
    marked.batch_id,
    marked.rule_code,
    concat(cast(marked.marked_count as string), ' of its rows: ', coalesce(
        'no ' || absent_feeds.feed || ' have been loaded',
        case marked.rule_code
            when 'provenance_missing' then 'source_system or capture_method is not given'
            when 'party_missing' then 'nothing identifies the payer or the payee'
            else 'no version of the account, party or branch covers its time'
        end
    )) as detail,
    marked.policy_version
from marked
left join facts on marked.batch_id = facts.batch_id
left join absent_feeds on marked.rule_code = absent_feeds.rule_code
where absent_feeds.feed is not null or (marked.marked_count > 1 and marked.marked_count >= facts.fact_count)
