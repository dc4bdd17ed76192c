select
    suspicions.suspicion_id,
    holdings.account_id,
    {{ reported_account_number('accounts', 'holdings.account_id') }} as account_number,
    accounts.bsb,
    {{ unless_filler('accounts.account_title') }} as account_title,
    accounts.opened_date,
    types.smr_account_type,
    types.smr_service,
    holdings.is_holder
from {{ ref('stg_suspicions') }} as suspicions
inner join {{ ref('int_holdings') }} as holdings
    on suspicions.party_id = holdings.party_id and {{ in_force('holdings', 'suspicions.formed_at') }}
left join {{ ref('int_account_versions') }} as accounts
    on holdings.account_id = accounts.account_id and {{ in_force('accounts', 'suspicions.formed_at') }}
left join {{ ref('account_types') }} as types on accounts.account_type = types.account_type
where suspicions.is_latest
