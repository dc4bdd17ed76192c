with features as (
    select
        *,
        {{ scorecard_points('recent') }} as points
    from {{ ref('int_recent_features') }} as recent
    -- Without a scorecard, no other flow can have a signal.
    where
        {{ scorecard_steps() | length > 0 }}
        or is_one_off = 1 or chain_weight > 0 or cycle_score > 0 or scatter_gather_score > 0
),

-- A scorecard's points above zero, which is the average transaction's odds, take the place of every other signal.
signals as (
    select
        feature,
        signal_weight
    from {{ ref('risk_features') }}
    where signal_weight is not null
    union all
    select
        'SCORECARD' as feature,
        0.1 as signal_weight
),

valued as (
    select
        features.transaction_id,
        features.business_date,
        features.debit_account_id,
        features.credit_account_id,
        features.transaction_type,
        features.channel,
        signals.feature,
        signals.signal_weight * coalesce(features.points, {{ feature_value('features', 'signals.feature') }}) as value
    from features
    inner join signals on (features.points is null) = (signals.feature <> 'SCORECARD')
    where coalesce(
        features.points,
        features.total_surprise + features.payer_fan_in_burst + features.payee_fan_out_burst + features.shared_payees
        + features.cycle_score + features.scatter_gather_score
    ) > 0
)

select
    transaction_id,
    business_date,
    debit_account_id,
    credit_account_id,
    transaction_type,
    channel,
    feature,
    cast(value as decimal(12, 4)) as value
from valued
where value > 0
