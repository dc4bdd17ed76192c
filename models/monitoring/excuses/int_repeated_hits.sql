-- One pattern on a joint account fires for each holder. It is kept for whoever's part in it is largest.
with hits as (
    select distinct
        hits.rule_code,
        hits.subject,
        hits.business_date,
        hits.transaction_id,
        coalesce(hits.party_id in (hits.payer_id, hits.payee_id), false) as is_named,
        holdings.party_id is not null or hits.party_id is null as is_a_holder
    from {{ ref('int_rule_hits') }} as hits
    left join {{ ref('int_holdings') }} as holdings
        on hits.account_id = holdings.account_id and hits.party_id = holdings.party_id and holdings.is_holder
    where hits.rule_code = 'STRUCTURING'
),

-- Someone who only carried the cash has a pattern of their own.
sized as (
    select * from (
        select
            *,
            count(*) over one_day as piece_count,
            count(case when is_named then 1 end) over one_day as named_count,
            bool_or(is_a_holder) over one_day as has_a_holding
        from hits
        window one_day as (partition by subject, business_date)
    ) as counted
    where has_a_holding
),

covered as (
    select
        smaller.rule_code,
        smaller.subject,
        smaller.business_date
    from sized as smaller
    inner join sized as larger on smaller.transaction_id = larger.transaction_id and smaller.subject <> larger.subject
    where
        case
            when larger.piece_count <> smaller.piece_count then larger.piece_count > smaller.piece_count
            when larger.named_count <> smaller.named_count then larger.named_count > smaller.named_count
            else larger.subject < smaller.subject
        end
    group by smaller.rule_code, smaller.subject, smaller.business_date, larger.subject, larger.business_date
    having count(*) = max(smaller.piece_count)
)

select distinct * from covered
