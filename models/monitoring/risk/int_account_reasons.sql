with signals as (
    select * from {{ ref('int_account_signals') }}
),

strongest as (
    select * from (
        select
            account_id,
            transaction_id,
            business_date,
            strength,
            row_number() over (partition by account_id order by strength desc, transaction_id asc) as precedence
        from signals
        where transaction_id is not null
    ) as ranked
    where precedence = 1
),

parts as (
    select
        strongest.*,
        strengths.feature,
        strengths.strength as part
    from strongest
    inner join {{ ref('int_signal_strengths') }} as strengths on strongest.transaction_id = strengths.transaction_id
),

words as (
    select * from {{ ref('risk_features') }}
),

scored as (
    select
        parts.account_id,
        parts.transaction_id,
        parts.strength,
        words.description,
        {{ feature_value('features', 'words.feature') }} as value,
        {{ scorecard_points('features', 'words.feature') }} as points
    from parts
    inner join {{ ref('transaction_features') }} as features on parts.transaction_id = features.transaction_id
    cross join words
    where parts.feature = 'SCORECARD' and words.feature <> 'BASE' and {{ scorecard_steps() | length > 0 }}
),

reasons as (
    select
        parts.account_id,
        parts.strength,
        parts.part,
        concat(words.description, ', in ', parts.transaction_id, ' on ', cast(parts.business_date as string), '.')
            as reason
    from parts
    inner join words on parts.feature = words.feature
    union all
    select
        account_id,
        strength,
        points as part,
        concat(
            description, ', in ', transaction_id, ': ', {{ number_words('value') }}, ', which earns ',
            {{ number_words('points') }}, ' points.'
        ) as reason
    from scored
    where points > 0
    union all
    select
        account_id,
        strength,
        0 as part,
        concat('The base points of the scorecard put ', transaction_id, ' above the average.') as reason
    from parts
    where
        feature = 'SCORECARD' and account_id not in (
            select scored.account_id from scored
            where scored.points > 0
        )
    union all
    select
        signals.account_id,
        max(signals.strength) as strength,
        0 as part,
        alerts.reason
    from signals
    inner join {{ ref('int_alerts') }} as alerts on signals.alert_id = alerts.alert_id
    group by signals.account_id, alerts.reason
)

select
    account_id,
    {{ joined("concat(cast(place as string), '. ', reason)", ' ') }} as reasons
from (
    select
        *,
        row_number() over (partition by account_id order by strength desc, part desc, reason asc) as place
    from reasons
) as ranked
where place <= 3
group by account_id
