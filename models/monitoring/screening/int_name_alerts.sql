{{ config(materialized='view') }}

with matches as (
    select * from {{ ref('int_name_matches') }}
),

accounts as (
    select
        party_id,
        min(account_id) as account_id
    from {{ ref('int_holdings') }}
    where is_holder and valid_to = {{ end_of_time() }} and party_id in (select matches.party_id from matches)
    group by party_id
),

ranked as (
    select
        *,
        row_number() over (partition by alert_id order by score desc, reason asc) as precedence,
        row_number() over (partition by alert_id, transaction_id order by screened_name) as place_in_payment
    from matches
)

select
    ranked.alert_id,
    max(ranked.named_party_id) as party_id,
    coalesce(min(accounts.account_id), min(ranked.account_id)) as account_id,
    min(ranked.match_date) as first_date,
    max(ranked.match_date) as last_date,
    max(ranked.score) as score,
    min_by(ranked.reason, ranked.precedence) as reason,
    count(distinct ranked.transaction_id) as transaction_count,
    sum(case when ranked.place_in_payment = 1 then ranked.reporting_amount end) as total
from ranked
left join accounts on ranked.party_id = accounts.party_id
group by ranked.alert_id
