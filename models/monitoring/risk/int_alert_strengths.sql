with alerts as (
    select * from {{ ref('int_alerts') }}
),

bank as (
    select count(distinct account_id) + 200 as account_count from {{ ref('int_account_bursts') }}
),

-- A rule that fires on much of the bank says little of any one account.
rules as (
    select
        alerts.rule_code,
        ln(cast(max(bank.account_count) + count(*) as double) / count(*)) as rarity
    from alerts
    cross join bank
    group by alerts.rule_code
),

channels as (
    select * from {{ ref('parameter_values') }}
    where rule_code = 'RISK' and parameter = 'channel_weight'
),

evidence as (
    select
        episodes.alert_id,
        max(channels.value) as channel_weight,
        max(strengths.strength) as behaviour
    from {{ ref('int_episodes') }} as episodes
    left join {{ ref('int_transaction_strengths') }} as strengths on episodes.transaction_id = strengths.transaction_id
    left join channels
        on
            episodes.transaction_type = channels.transaction_type and episodes.channel = channels.channel
            and {{ in_force('channels', 'episodes.business_date') }}
    group by episodes.alert_id
)

-- A sanction or a restriction is as grave in a bank that has many.
select
    alerts.alert_id,
    evidence.behaviour,
    case
        when alerts.rule_code in ('SANCTIONED_PARTY', 'NAME_MATCH', 'RESTRICTED_ACCOUNT')
            then cast(alerts.score * 0.1 as decimal(9, 2))
        else {{ points(
            'alerts.score * rules.rarity * rules.rarity / 1000 * cast(coalesce(evidence.channel_weight, 1) as double)'
        ) }}
    end as strength
from alerts
inner join rules on alerts.rule_code = rules.rule_code
left join evidence on alerts.alert_id = evidence.alert_id
