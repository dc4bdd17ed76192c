{{ config(materialized='view') }}

with flows as (
    select * from {{ ref('int_pair_history') }}
),

bursts as (
    select * from {{ ref('int_account_bursts') }}
),

chains as (
    select
        transaction_id,
        sum(greatest(weight, 0)) as weight,
        sum(case when weight > 0 then link_count else 0 end) as link_count
    from {{ ref('int_chains') }}
    group by transaction_id
),

shapes as (
    select
        transaction_id,
        max(case when rule_code = 'CYCLE' then score end) as cycle_score,
        max(case when rule_code = 'SCATTER_GATHER' then score end) as scatter_gather_score
    from {{ ref('int_rule_hits') }}
    where rule_code in ('CYCLE', 'SCATTER_GATHER')
    group by transaction_id
),

features as (
    select
        flows.transaction_id,
        flows.business_date,
        flows.debit_account_id,
        flows.credit_account_id,
        flows.transaction_type,
        flows.channel,
        flows.reporting_amount,
        cast(flows.is_cash as int) as is_cash,
        cast(channels.is_face_to_face as int) as is_face_to_face,
        cast(flows.is_one_off as int) as is_one_off,
        flows.pair_other_weeks,
        flows.pair_this_week,
        flows.pair_other_way,
        cast(coalesce(chains.weight, 0) as decimal(9, 2)) as chain_weight,
        cast(coalesce(chains.link_count, 0) as int) as chain_links,
        cast(case when flows.is_one_off then coalesce(payers.payee_burst, 0) else 0 end as decimal(9, 2))
            as fan_out_burst,
        cast(case when flows.is_one_off then coalesce(payees.payer_burst, 0) else 0 end as decimal(9, 2))
            as fan_in_burst,
        cast(case when flows.is_one_off then coalesce(payers.payer_burst, 0) else 0 end as decimal(9, 2))
            as payer_fan_in_burst,
        cast(case when flows.is_one_off then coalesce(payees.payee_burst, 0) else 0 end as decimal(9, 2))
            as payee_fan_out_burst,
        coalesce(payers.payees_5, 0) as payer_payees_5_days,
        coalesce(payers.payers_5, 0) as payer_payers_5_days,
        coalesce(payers.payees_31, 0) as payer_payees_31_days,
        coalesce(payers.payers_31, 0) as payer_payers_31_days,
        coalesce(payees.payees_5, 0) as payee_payees_5_days,
        coalesce(payees.payers_5, 0) as payee_payers_5_days,
        coalesce(payees.payees_31, 0) as payee_payees_31_days,
        coalesce(payees.payers_31, 0) as payee_payers_31_days,
        coalesce(payers.usual_one_offs, 0) as payer_usual_one_offs,
        coalesce(payees.usual_one_offs, 0) as payee_usual_one_offs,
        coalesce(payers.flow_count, 0) as payer_flows,
        coalesce(payees.flow_count, 0) as payee_flows,
        cast(coalesce(
            {{ points(
                'cast(flows.reporting_amount as double) * payers.flow_count / cast(payers.turnover as double)'
            ) }},
            0
        ) as decimal(9, 2)) as payer_amount_multiple,
        cast(coalesce(
            {{ points(
                'cast(flows.reporting_amount as double) * payees.flow_count / cast(payees.turnover as double)'
            ) }},
            0
        ) as decimal(9, 2)) as payee_amount_multiple,
        coalesce(patterns.payer_similar_count, 0) as payer_similar_count,
        coalesce(patterns.payee_similar_count, 0) as payee_similar_count,
        cast(coalesce(patterns.payer_sameness, 0) as decimal(9, 2)) as payer_sameness,
        cast(coalesce(patterns.payee_sameness, 0) as decimal(9, 2)) as payee_sameness,
        coalesce(patterns.shared_payees, 0) as shared_payees,
        coalesce(shapes.cycle_score, 0) as cycle_score,
        coalesce(shapes.scatter_gather_score, 0) as scatter_gather_score
    from flows
    left join chains on flows.transaction_id = chains.transaction_id
    left join shapes on flows.transaction_id = shapes.transaction_id
    left join {{ ref('channels') }} as channels on flows.channel = channels.channel
    left join bursts as payers
        on flows.debit_account_id = payers.account_id and flows.business_date = payers.business_date
    left join bursts as payees
        on flows.credit_account_id = payees.account_id and flows.business_date = payees.business_date
    left join {{ ref('int_one_off_patterns') }} as patterns on flows.transaction_id = patterns.transaction_id
)

select
    *,
    cast(
        chain_weight + fan_out_burst + fan_in_burst + payer_sameness + payee_sameness as decimal(9, 2)
    ) as total_surprise
from features
