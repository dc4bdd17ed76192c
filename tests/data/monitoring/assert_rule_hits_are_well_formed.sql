-- A user's own rules come through here too.
with hits as (
    select
        rule_code,
        transaction_id,
        case
            when rule_code is null then 'rule_code is null'
            when business_date is null then 'business_date is null'
            when not coalesce(score between 0 and 100, false) then 'score is not from 0 to 100'
            when reason is null then 'reason is null'
            when evidence_date is null then 'transaction_id is not a transaction'
        end as fault
    from {{ ref('int_rule_hits') }}
)

select * from hits
where fault is not null
