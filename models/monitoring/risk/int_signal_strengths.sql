{{ config(materialized='view') }}

select
    signals.transaction_id,
    signals.business_date,
    signals.debit_account_id,
    signals.credit_account_id,
    signals.feature,
    {{ points('cast(signals.value as double) * cast(channels.value as double) / cast(scales.scale as double)') }}
        as strength
from {{ ref('int_signals') }} as signals
inner join {{ ref('int_signal_scales') }} as scales on signals.feature = scales.feature
inner join {{ ref('parameter_values') }} as channels
    on
        signals.transaction_type = channels.transaction_type and signals.channel = channels.channel
        and {{ in_force('channels', 'signals.business_date') }}
where channels.rule_code = 'RISK' and channels.parameter = 'channel_weight'
