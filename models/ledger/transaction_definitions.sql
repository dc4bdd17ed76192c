select
    definition_id,
    bookkeeping_config,
    ledger_event,
    valid_from,
    valid_to,
    count(*) as leg_count,
    policy_version
from {{ ref('posting_rules') }}
group by definition_id, bookkeeping_config, ledger_event, valid_from, valid_to, policy_version
